// The examples are read before the elements are defined, so that their markup is as it was written.
import './examples.js';
import './playground.js';
import '../src/all.js';
