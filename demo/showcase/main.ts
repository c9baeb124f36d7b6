import '../../src/lazy/index.js';
import { copy } from '../copy.js';

for (const markup of document.querySelectorAll('.markup')) {
  const button = markup.querySelector('button')!;
  button.addEventListener('click', () => copy(button, markup.querySelector('code')!));
}

const effects = document.querySelector('#effects')!;
const effectInCode = [...effects.querySelectorAll('code .attr-value')].find(
  ({ textContent }) => textContent === '="coverflow"',
)!;
effects.querySelector('fieldset')!.addEventListener('input', ({ target }) => {
  const { value } = target as HTMLInputElement;
  effects.querySelector('image-slider')!.setAttribute('effect', value);
  effects.querySelector('a')!.search = `?preset=effects&effect=${value}`;
  effectInCode.textContent = `="${value}"`;
});
