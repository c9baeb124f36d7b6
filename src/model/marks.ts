// What the elements leave for the frameworks' code. By name, since the elements may come from a script tag.

/** On a slider: the `detail` of its last `slider-state`. Unlike a property, reading it neither wakes nor measures. */
export const LAST_STATE = Symbol.for('slider-state');

/** On a click: it will go no further up than the slider. */
export const KEPT_CLICK = Symbol.for('slider-click');
