import { internalsOf } from '../../dom/platform.js';
import { ReflectingElement } from './reflecting-element.js';

/** A control of a slider. The stylesheet keeps its room until it is upgraded, and is told of that by a state. */
export class ControlElement extends ReflectingElement {
  constructor() {
    super();
    internalsOf(this).states.add('drawn');
  }
}
