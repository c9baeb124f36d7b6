const CONFIRMATION_MS = 2000;

export async function copy(button: HTMLElement, code: HTMLElement): Promise<void> {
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
    code.closest('details')?.setAttribute('open', '');
    getSelection()?.selectAllChildren(code);
    status.textContent = 'The code is selected. Copy it from there.';
  }
}
