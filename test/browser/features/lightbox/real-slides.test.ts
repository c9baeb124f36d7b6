import { expect } from '@open-wc/testing';
import '../../../../src/features/data/index.js';
import { imageFolder } from '../../support/images.js';
import { click, middleOf, press } from '../../support/input.js';
import {
  boxOf,
  buttonNamed,
  closed,
  dialogOf,
  gallery,
  largeOf,
  picturesLoaded,
  rest,
  shown,
} from '../../support/lightbox.js';
import { frames, mount, slider, stage, times, until } from '../../support/page.js';
import { part, parts, rect, speech } from '../../support/screen.js';

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

// Closing takes its entry in the history back, a moment later.
afterEach(() => frames(6));

describe('the lightbox on slides as pages have them', () => {
  for (const attributes of ['lightbox', 'zoomable', 'lightbox zoomable', 'lightbox zoomable dir="rtl"']) {
    it(`keeps its buttons off the arrows of low slides: ${attributes}`, async () => {
      const { element } = await gallery(`columns="3" ${attributes}`);
      const buttons = [...element.shadowRoot.querySelectorAll('button')].map(rect);
      expect(buttons.length).to.be.above(2);
      for (const [at, button] of buttons.entries())
        expect(buttons.slice(at + 1).filter((other) => overlap(button, other))).to.be.empty;
    });

    it(`keeps its buttons and a progress ring apart on a phone: ${attributes}`, async () => {
      const { element } = await gallery(`style="width:320px" ${attributes}`);
      element.insertAdjacentHTML('beforeend', '<slider-progress shape="ring"></slider-progress>');
      await frames();
      const ring = rect(element.lastElementChild);
      const buttons = [...element.shadowRoot.querySelectorAll('button')].map(rect);
      expect([ring.width, buttons.filter((button) => overlap(button, ring))]).to.eql([32, []]);
    });
  }

  it('names a picture that has no alt text by its caption', async () => {
    const { element } = await gallery('lightbox layout="grid" columns="3"');
    for (const slide of element.slides) slide.alt = '';
    await frames();
    expect(parts(element, 'expand')[1].ariaLabel).to.equal('Enlarge, Caption 1');
    element.openLightbox();
    await shown(element, '0-2400x1200');
    await press('ArrowRight');
    await frames();
    expect(speech(dialogOf(element).querySelector('image-slider')).textContent).to.equal('Caption 1, 2 of 5');
  });

  for (const [kind, photo] of Object.entries({
    'a link': (path) => `<a href="${path}/large-2400x1200.png"><img src="${path}/small" alt="Photo"></a>`,
    'data-full': (path) => `<img src="${path}/small" data-full="${path}/large-2400x1200.png" alt="Photo">`,
  })) {
    it(`passes over a badge for the picture that has ${kind}`, async () => {
      const { path } = imageFolder();
      const element = await slider(
        'lightbox',
        `<div><img src="${path}/badge-40x40" alt="New">${photo(path)}</div>`,
      );
      await picturesLoaded(element);
      await click(element.querySelector('[alt=Photo]'));
      await shown(element, 'large-2400x1200.png');
    });
  }

  it('opens through a gradient that lies on the picture, and not from the caption', async () => {
    const { path } = imageFolder();
    const element = await mount(`<style>figure::after { content: ''; position: absolute; inset: 0 }</style>
      <image-slider lightbox><figure><img src="${path}/photo" alt=""><figcaption>Words</figcaption></figure></image-slider>`);
    await picturesLoaded(element);
    expect(document.elementFromPoint(...middleOf(element)).localName).to.equal('figure');
    await click(element.querySelector('figcaption'));
    expect(dialogOf(element)).to.be.undefined;
    await click(element.querySelector('img'));
    await shown(element, 'photo');
  });

  it('follows an item that gets another picture', async () => {
    const { path } = imageFolder();
    const photos = (colour) => [0, 1].map((id) => ({ id, src: `${path}/${id}-${colour}-800x400` }));
    const element = await slider('lightbox', '');
    Object.assign(element, { itemKey: ({ id }) => id, items: photos('blue') });
    await frames();
    element.openLightbox();
    await shown(element, '0-blue-800x400');
    element.items = photos('red');
    await shown(element, '0-red-800x400');
    await press('ArrowRight');
    await shown(element, '1-red-800x400');
  });

  it('shows the whole of a small picture that arrives after the large one has failed', async () => {
    const { path } = imageFolder();
    const element = await slider(
      'lightbox',
      times(
        6,
        (n) =>
          `<img loading="lazy" src="${path}/${n}-400x1200" data-full="${path}/broken" width="400" height="1200" alt="">`,
      ),
    );
    element.openLightbox(5);
    await shown(element, '5-400x1200');
    await until(() => boxOf(element)[2] === Math.round(innerHeight / 3));
    expect(boxOf(element)[3]).to.equal(innerHeight);
  });

  it('leaves no entry in the history when the page has rewritten the address meanwhile', async () => {
    const { href } = location;
    // Earlier tests may have filled the history. Entries that are gone back over make room for new ones.
    for (let entry = 0; entry < 8; entry++) history.pushState({ entry }, '');
    history.go(-7);
    await until(() => history.state.entry === 0);
    // Nor may it be just as long as a full one, with the lightbox's entry.
    do history.pushState({ page: 'before' }, '');
    while ((history.length + 2) % 50 === 0);
    history.pushState(null, '');
    const { element } = await gallery();
    element.openLightbox();
    await shown(element, '0-2400x1200');
    history.replaceState({ page: 'photo' }, '', '#photo');
    const stateWhileOpen = history.state;
    await press('Escape');
    await closed(element);
    await until(() => history.state !== stateWhileOpen);
    expect([history.state, location.hash]).to.eql([{ page: 'photo' }, '#photo']);
    history.back();
    await until(() => history.state?.page === 'before');
    expect(location.href).to.equal(href);
  });
});

describe('zoom in place', () => {
  const zoomIn = async (element) => {
    await click(buttonNamed(element.shadowRoot, 'Zoom in'));
    await rest(element);
  };

  it('covers its picture under a scaled ancestor', async () => {
    stage.style.scale = '0.8';
    const { element } = await gallery('zoomable');
    await zoomIn(element);
    const [layer, slide] = [largeOf(element).closest('[aria-hidden]'), element.slides[0]].map(rect);
    for (const side of ['left', 'top', 'width', 'height']) expect(layer[side]).to.be.closeTo(slide[side], 1);
  });

  for (const [position, middle] of [
    ['top', 0.25],
    ['0 -40px', 0.35],
    ['right 0 bottom -40px', 0.65],
  ]) {
    it(`starts from the part that object-position: ${position} shows`, async () => {
      const element = await slider(
        'zoomable style="width:400px;--slider-aspect-ratio:2"',
        `<img src="${imageFolder().path}/tall-2400x2400" style="object-position:${position}" alt="">`,
      );
      await picturesLoaded(element);
      await zoomIn(element);
      // The middle of the view was this far down the picture, and stays so.
      const { top, height } = rect(largeOf(element));
      expect((middleOf(part(element, 'viewport'))[1] - top) / height).to.be.closeTo(middle, 0.01);
    });
  }

  it('ends when the slide gets another picture', async () => {
    const { element, path } = await gallery('zoomable');
    await zoomIn(element);
    expect(largeOf(element)).to.exist;
    Object.assign(element.slides[0], { src: `${path}/red`, full: `${path}/red-2400x1200` });
    await until(() => !largeOf(element));
  });
});
