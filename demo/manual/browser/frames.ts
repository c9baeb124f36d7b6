// An example runs in a frame, so that its styles, ids and breakpoints are its own.

/** A lightbox fills only its frame, so the frame fills the window meanwhile, with the example where it was. */
function lendWindow(frame: HTMLIFrameElement, isOpen: boolean): void {
  const { left, top, width, height } = frame.getBoundingClientRect();
  const place = `position: relative; left: ${left}px; top: ${top}px; width: ${width}px; min-height: ${height}px`;
  frame.contentDocument!.body.style.cssText = isOpen ? place : '';
  frame.classList.toggle('whole-window', isOpen);
}

type KeyListener = (event: KeyboardEvent) => void;

function follow(frame: HTMLIFrameElement, onKey: KeyListener): void {
  const inner = frame.contentWindow as typeof window;
  const example = inner.document.querySelector('#example-page');
  if (!example) return;
  const fit = (): void =>
    frame.parentElement!.style.setProperty(
      '--height',
      `${Math.ceil(example.getBoundingClientRect().height)}px`,
    );
  new inner.ResizeObserver(() => requestAnimationFrame(fit)).observe(example);
  inner.document.addEventListener('slider-lightbox', ({ detail }) => lendWindow(frame, detail.open), true);
  inner.addEventListener('keydown', onKey, true);
}

export function setUpFrame(frame: HTMLIFrameElement, onKey: KeyListener): void {
  frame.addEventListener('load', () => follow(frame, onKey));
  if (frame.contentDocument?.readyState === 'complete') follow(frame, onKey);
}
