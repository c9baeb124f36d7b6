import { showMarkup } from './markup.js';

const CONFIRMATION_MS = 2000;

async function copy(button: HTMLElement, code: HTMLElement): Promise<void> {
  const status = document.querySelector('#status')!;
  try {
    await navigator.clipboard.writeText(code.textContent);
    status.textContent = 'Copied';
    button.classList.add('done');
    setTimeout(() => {
      status.textContent = '';
      button.classList.remove('done');
    }, CONFIRMATION_MS);
  } catch {
    // There is no clipboard on a plain-HTTP address other than localhost.
    code.closest('details')!.open = true;
    getSelection()?.selectAllChildren(code);
    status.textContent = 'The markup is selected. Copy it from there.';
  }
}

for (const section of document.querySelectorAll('section')) {
  showMarkup(section);
  const button = section.querySelector<HTMLElement>('.markup button')!;
  button.addEventListener('click', () => copy(button, section.querySelector('.markup code')!));
}
