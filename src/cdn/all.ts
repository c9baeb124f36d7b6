// Has no exports, so that the one file works as a classic script and as a module.
import '../all.js';
