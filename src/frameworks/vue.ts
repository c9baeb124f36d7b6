import '../index.js';
import './vue-tags.js';
