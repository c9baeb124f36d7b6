// The full script. It defines the elements, after it has taken in the add-ons that came first.
import { withFewAttempts } from '../core/attempts.js';
import '../defaults.js';
import { defineElements } from '../setup.js';
import { fetchScript } from './files.js';
import { receiveSiblings } from './siblings.js';

receiveSiblings(withFewAttempts(fetchScript));
defineElements();
