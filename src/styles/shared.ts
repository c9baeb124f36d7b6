import { type CSSResult, unsafeCSS } from 'lit';

const DOT_SIZE = 'var(--slider-dot-size, 8px)';
const DOT_GAP = 'var(--slider-dot-gap, 16px)';
const THUMBNAIL_SIZE = 'var(--slider-thumbnail-size, calc(3.75rem - 8px))';

/**
 * Not `:not(:defined)`, with which the script's arrival would restyle every slide of every slider on the page.
 * In `:is()`, a browser with no custom states overlooks the state. `:root` keeps minifiers from taking `:is()` away.
 */
const UNDRAWN = ':not(:is(:state(drawn), :root))';

/**
 * What the stylesheet and the shadow styles must agree on, or the page shifts at the upgrade.
 * The stylesheet writes `shared(gap)`, and shadow styles `${shared('gap')}`.
 */
export const SHARED = {
  gap: 'var(--slider-gap, 1rem)',
  inset: 'var(--slider-inset, 0px)',
  radius: 'var(--slider-radius, 0.5rem)',
  ratio: 'var(--slider-aspect-ratio, 16 / 9)',
  fit: 'var(--slider-fit, cover)',
  /** The width of the current slide among its neighbours, as a share of the view. */
  stackWidth: '0.54',
  /** Of a `<slider-slide src>` with `columns="auto"`. */
  autoSlideHeight: '15rem',
  /** The least height of a justified row. On a phone, a wide photo must still fit. */
  justifiedHeight: 'min(var(--slider-row-height, 16rem), 55vw)',
  /** A picture's share of what its justified row has to spare. A browser that cannot read this gives all the same. */
  justifiedShare: 'calc(10 * attr(width type(<number>), 1) / attr(height type(<number>), 1))',
  rowHeight: '2.75rem',
  thumbnailSize: THUMBNAIL_SIZE,
  /** Of a row of thumbnails, and the width of a column: a picture, its ring, and space on both sides. */
  thumbnailsHeight: `calc(${THUMBNAIL_SIZE} + 8px + 0.75rem)`,
  /** Of a column of labels. */
  labelsWidth: '10rem',
  /** Of a control that stands outside its slider, where its parent gives it no width, as in a flex row. */
  looseWidth: '12rem',
  /** Of a column outside a slider, where nothing gives it a height. */
  columnHeight: '12rem',
  barHeight: '4px',
  barMargin: '0.5rem',
  ringSize: '32px',
  buttonSize: '44px',
  phoneButtonSize: '36px',
  arrowSize: 'var(--slider-arrow-size, 44px)',
  arrowMargin: '12px',
  /** Of an arrow that does not lie on the slides, which then matches the play button. */
  smallArrowSize: 'var(--slider-arrow-size, 32px)',
  /** What slides must hold for the arrows to lie on them. Icons in text are often SVG, so that does not count. */
  pictures: ':is(img, video, iframe, canvas, [poster], [embed], slider-slide[src], slider-slide[srcset])',
  /** From an end of the slider to a button in the row below it, which must not touch the edge of a window. */
  rowMargin: 'max(12px, var(--slider-inset, 0px))',
  /** On a phone a caption is soon as high as the arrows, so it keeps clear of them, unless its slide is narrow. */
  arrowRoom: 'min(var(--slider-arrow-size, 36px) + 16px, 35% - 50px)',
  arrowBorder: '1px solid #fff4',
  controlColor: 'var(--slider-control-color, #fff)',
  controlBackground: 'var(--slider-control-background, #0009)',
  /** The least that a finger can be asked to hit. */
  targetSize: '24px',
  dotSize: DOT_SIZE,
  dotGap: DOT_GAP,
  /** The current mark is longer, by most of the space on both sides of it. */
  currentDotLength: `var(--slider-dot-current-size, calc(${DOT_SIZE} + min(${DOT_SIZE} * 1.5, ${DOT_GAP} * 0.75)))`,
  emptyPicture: 'var(--_slider-empty, #8882)',
  /** For slides that lie on one another. It suits a light page and a dark one, and its darker rim tells them apart. */
  opaqueEmptyPicture: 'radial-gradient(#a4a4a4, #6c6c6c) #888',
  captionPadding:
    '2.5rem max(1.25rem, var(--_slider-arrow-room, 0px)) max(1rem, var(--_slider-caption-room, 0px))',
  /** It fades in over the top padding alone, so every line of text has at least 5:1. */
  captionScrim: 'linear-gradient(#0000, #0002 0.75rem, #0008 2rem, #0009 2.5rem, #000b)',
  /** A selector for a slider that the stylesheet lays out: it is not defined yet, or waits. */
  scroller: UNDRAWN,
  /** The same for a slide or a control. */
  bare: UNDRAWN,
  /** A selector for a figure that is a photo with its caption, unlike a quote with a portrait.
      A browser asks this for each picture in the figure, so the count ends the search in a long one. */
  photoAlone: ':not(:has(> :is(:nth-child(n + 5), :not(img, a, picture, figcaption))))',
  /** A selector for media whose attributes do not give their shape. */
  unsized: ":is(:not([width][height]), [width=''], [width$='%'], [height=''], [height='auto'])",
};

export const shared = (name: keyof typeof SHARED): CSSResult => unsafeCSS(SHARED[name]);
