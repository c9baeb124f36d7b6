// The package's `./scroll`, with the feature whose manifest makes it part of that.
import '../features/scroll/index.js';
import '../features/repeat/index.js';
