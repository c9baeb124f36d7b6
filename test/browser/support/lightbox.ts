// What a visitor sees of the lightbox.
import '../../../src/features/lightbox/index.js';
import { imageFolder } from './images.js';
import { frames, mount, slider, stage, times, until } from './page.js';
import { part, rect } from './screen.js';

// A state that an earlier test has left would stand for a router.
beforeEach(() => history.replaceState(null, ''));

export const dialogOf = (element) => part(element, 'lightbox') as HTMLDialogElement;
export const buttonNamed = (root, name) => root.querySelector(`button[aria-label="${name}"]`);
export const counterOf = (element) => dialogOf(element).querySelector('span').textContent;
export const arrowOf = (element, name) => part(dialogOf(element).querySelector('image-slider'), name);

/** The picture or the video that is shown large: in the dialog, or else in place. */
export const largeOf = (element) =>
  [...(dialogOf(element) ?? part(element, 'viewport')).querySelectorAll('img, video')].find(
    (each) =>
      each.checkVisibility({ visibilityProperty: true }) &&
      (!dialogOf(element) || (rect(each).left < innerWidth / 2 && rect(each).right > innerWidth / 2)),
  ) as HTMLImageElement & HTMLVideoElement;

export const fileOf = (element) => largeOf(element)?.src.split('/').pop();

export const animationsIn = (element) =>
  [element, dialogOf(element)?.querySelector('image-slider')]
    .flatMap((host) => host?.shadowRoot.getAnimations() ?? [])
    .filter(({ playState }) => playState !== 'finished');

/** Ends every motion at once. */
export async function rest(element) {
  await frames(1);
  for (const animation of animationsIn(element)) animation.finish();
  await frames();
}

/** Waits until this file is what is shown large, at rest. */
export async function shown(element, file) {
  await rest(element);
  await until(() => fileOf(element) === file, `${file} is shown`);
  await rest(element);
}

export async function closed(element) {
  await until(() => !dialogOf(element));
  await frames(3);
}

export const boxOf = (element) => {
  const { left, top, width, height } = rect(largeOf(element));
  return [left, top, width, height].map(Math.round);
};

export async function picturesLoaded(element) {
  const images = () =>
    element.visibleSlides.flatMap((slide) =>
      [slide, ...slide.querySelectorAll('*')].map((each) => each.shadowRoot?.querySelector('img') ?? each),
    );
  await until(() => images().every((image) => image.naturalWidth !== 0));
  await frames();
}

/** Slides with small pictures, `0` on, whose large ones are `0-2400x1200` on. */
export async function gallery(attributes = 'lightbox', { count = 5, size = '2400x1200' } = {}) {
  const folder = imageFolder();
  const element = await slider(
    attributes,
    times(
      count,
      (at) => `<slider-slide src="${folder.path}/${at}" full="${folder.path}/${at}-${size}" alt="Photo ${at}">
        <p slot="caption">Caption <a href="#credit">${at}</a></p></slider-slide>`,
    ),
  );
  await picturesLoaded(element);
  return { element, ...folder };
}

/** A figure whose small picture is `at`, and whose large one is `at-2400x1200`. */
export const figure = (path, at) =>
  `<figure><img src="${path}/${at}" data-full="${path}/${at}-2400x1200" alt="Photo ${at}" width="160" height="90">
    <figcaption>Caption ${at}</figcaption></figure>`;

/** A `<slider-lightbox>` around the markup that `content` makes from a folder of pictures. */
export async function article(attributes = '', content = (path) => times(3, (at) => figure(path, at))) {
  const folder = imageFolder();
  await mount(`<slider-lightbox id="story" ${attributes}>${content(folder.path)}</slider-lightbox>`);
  const images = [...stage.querySelectorAll('img')];
  await until(() => images.every(({ complete }) => complete));
  await frames();
  return { element: stage.querySelector('slider-lightbox'), images, ...folder };
}
