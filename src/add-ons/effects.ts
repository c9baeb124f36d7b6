// The package's `./effects`, with the feature whose manifest makes it part of that.
import '../features/effects/index.js';
import '../features/offsets/index.js';
