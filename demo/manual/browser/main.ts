import { copy } from '../../copy.js';
import { setUpFrame } from './frames.js';
import { followReading } from './side-index.js';
import { setUpSearch } from './search-dialog.js';

for (const block of document.querySelectorAll('.code')) {
  const button = block.querySelector<HTMLElement>('.copy')!;
  button.addEventListener('click', () => copy(button, block.querySelector('code')!));
}
followReading(document.querySelector('#side-index')!);
const onKey = setUpSearch(document.querySelector('.search')!, document.querySelector('.find')!);
for (const frame of document.querySelectorAll('iframe')) setUpFrame(frame, onKey);
