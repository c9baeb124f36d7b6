// What both apps show. The slider's script comes after the router has started, as it does in a lazy route.
export const PHOTOS = ['espresso', 'fig-bowl', 'dandelions'];

export function loadSlider() {
  window.loads = (window.loads ?? 0) + 1;
  if (document.querySelector('#script')) return;
  document.head.append(Object.assign(document.createElement('script'), { id: 'script', src: window.script }));
}
