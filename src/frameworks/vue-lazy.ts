import '../lazy/index.js';
import './vue-tags.js';
