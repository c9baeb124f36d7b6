import { create } from '../../dom/create.js';

const CORNER_PX = 8;

export function iconButton(name: string, onclick: (event: Event) => unknown): HTMLButtonElement {
  const button = create('button', { type: 'button', className: name, onclick });
  button.append(create('i'));
  return button;
}

/** Lays a button that is out of the flow on the top corner of a picture, wherever that is. */
export function moveToCorner(button: HTMLElement, picture: Element): void {
  button.style.translate = '';
  const own = button.getBoundingClientRect();
  const { top, right } = picture.getBoundingClientRect();
  button.style.translate = `${right - own.right - CORNER_PX}px ${top - own.top + CORNER_PX}px`;
}
