import { showMarkup } from './markup.js';

const section = document.querySelector('.playground')!;
const slider = section.querySelector('image-slider')!;

/** Defaults are left out, so the markup holds only what was chosen. */
function apply(control: HTMLInputElement | HTMLSelectElement): void {
  const { name, value } = control;
  if (control instanceof HTMLSelectElement) {
    if (control.selectedIndex) slider.setAttribute(name, value);
    else slider.removeAttribute(name);
  } else if (control.type === 'checkbox') {
    slider.toggleAttribute(name, control.checked);
  } else {
    slider.style.setProperty(
      name,
      value === control.defaultValue ? '' : value + (control.dataset.unit ?? ''),
    );
    if (!slider.style.length) slider.removeAttribute('style');
  }
}

section.querySelector('form')!.addEventListener('input', ({ target }) => {
  apply(target as HTMLInputElement | HTMLSelectElement);
  showMarkup(section);
});
