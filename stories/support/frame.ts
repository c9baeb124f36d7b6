const HEAD =
  '<!doctype html><meta name="color-scheme" content="light dark">' +
  '<link rel="stylesheet" href="cdn/image-slider.css">';

/** Moves an example into a page of its own, which has the stylesheet and whatever else `head` holds. */
export function moveIntoFrame(example: HTMLElement, title: string, head = ''): HTMLIFrameElement {
  const frame = Object.assign(document.createElement('iframe'), {
    title,
    srcdoc: `${HEAD}${head}<body style="margin: 0">${example.innerHTML}`,
    style: 'display: block; width: 100%; border: 0',
  });
  example.replaceChildren(frame);
  return frame;
}
