import { css } from 'lit';
import { CONTROLS } from '../../dom/slides.js';
import { SHARED, shared } from '../../styles/shared.js';
import { ASKING } from './hidden-wrappers.js';
import type { Survey } from './survey.js';

/** The slides are items of the track, and inherit from here what a frame would have done for them. */
export const shadowStyles = css`
  .nested .track {
    --slider-columns: initial;
    --slider-inset: initial;
    --_slider-percent: calc(1% + var(--_slider-half-gap) / 50);
    --_slider-share: calc(100% / var(--_slider-columns) - var(--_slider-half-gap) * 2);
    --_slider-width: var(--_slider-share);
    --_slider-height: initial;
    --_slider-margin: 0 var(--_slider-half-gap);
    --_slider-place: stretch start;
    --_slider-blend: normal;
    /* Loose text in a wrapper lands beyond the clip. */
    grid: minmax(0, 1fr) / 100% 200vw;
    grid-template-areas: 'slides void';
    grid-auto-flow: column;
    grid-auto-columns: max-content;
  }
  .nested .track[data-moving*='blend'] {
    --_slider-blend: plus-lighter;
  }
  .nested .frame {
    position: absolute;
    visibility: inherit;
    transform: none;
    pointer-events: none;
  }
  .nested.fitted .track {
    --_slider-place: start;
  }
  .nested.vertical .track {
    --_slider-width: 100%;
    --_slider-height: var(--_slider-share);
    --_slider-margin: var(--_slider-half-gap) 0;
    --_slider-place: start;
  }
  .nested.stacked .track {
    --_slider-share: calc(${shared('stackWidth')} * 100%);
    --_slider-width: var(--_slider-share);
    --_slider-place: stretch center;
    --_slider-empty: ${shared('opaqueEmptyPicture')};
  }
  .nested.stacked.vertical .track {
    --_slider-place: center;
  }
  .nested.auto .track {
    --_slider-share: initial;
  }
`;

const ALL_IN_VIEW =
  'visibility:inherit!important;transform:none!important;opacity:1!important;clip-path:none!important;break-inside:avoid';

/** For the root that the slider is in. `!important` in a layer beats a theme's rules, and an animation beats the rest. */
export function pageStyles(
  slider: string,
  { wrappers, others }: Survey,
  modes: { ownWidth: boolean; grid: boolean; rows: boolean },
): string {
  const list = (paths: string[], state = ''): string => `:is(${paths.map((path) => slider + state + path)})`;
  const parents = list(['', ...wrappers]);
  const slides = (rules: string): string =>
    `${parents}>:not(${CONTROLS},${list(wrappers)}),${parents}::slotted(*){${rules}}`;
  return `@layer{
    ${list(wrappers, `:not(:state(${ASKING}))`)}{display:contents!important}
    ${list(others)},${list(wrappers)}::before,${list(wrappers)}::after{display:none!important}
    ${slides(`
      grid-column:1!important;grid-row-end:auto!important;
      ${modes.rows ? '' : 'grid-row-start:1!important;'}
      position:relative!important;inset:auto!important;
      place-self:var(--_slider-place)!important;
      box-sizing:border-box!important;
      flex:none!important;
      ${modes.ownWidth ? '' : 'width:var(--_slider-width)!important;min-width:0!important;'}
      max-width:100%!important;
      margin:var(--_slider-margin)!important;
      list-style-type:none!important;
      mix-blend-mode:var(--_slider-blend);
      backface-visibility:hidden;
      border-radius:${SHARED.radius};
      height:var(--_slider-height,revert-layer);
      ${modes.grid ? ALL_IN_VIEW : ''}`)}
    @media print{${slides(ALL_IN_VIEW)}}
  }
  ${slides('grid-row-start:1;visibility:hidden;transform:translateX(calc(-200vw - 100%))')}`;
}
