/** How far the eye is from the slides, in lengths of a slide. */
export const EYE_DISTANCE = 2.2;

/** The first step of every transform. Its length is measured, so that a phone and a desktop get the same picture. */
export const PERSPECTIVE = 'perspective(var(--_slider-eye, 200vw))';

/** Moves towards the eye by a share of the slide's length, which `translateZ` cannot take as a percentage. */
export const forward = (share: number): string =>
  `rotateY(-90deg) translateX(${share * 100}%) rotateY(90deg)`;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
