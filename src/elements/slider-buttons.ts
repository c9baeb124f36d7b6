import { html, type TemplateResult } from 'lit';

const ICONS = {
  previous: 'M14.5 5.5 8 12l6.5 6.5',
  next: 'M9.5 5.5 16 12l-6.5 6.5',
  play: 'M9 7v10l8-5z',
  pause: 'M9 7v10m6-10v10',
};

/** An arrow that cannot act is `aria-disabled`, not `disabled`, so that it keeps focus. */
export const button = (
  icon: keyof typeof ICONS,
  label: string,
  disabled: boolean,
  onClick: () => void,
): TemplateResult => html`
  <button
    type="button"
    class=${icon}
    part=${icon === 'pause' ? 'play' : icon}
    aria-label=${label}
    aria-disabled=${disabled}
    @click=${onClick}
  >
    <slot name="${icon}-icon">
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[icon]} /></svg>
    </slot>
  </button>
`;
