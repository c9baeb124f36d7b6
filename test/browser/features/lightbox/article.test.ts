import { expect } from '@open-wc/testing';
import '../../../../src/features/locales/index.js';
import '../../../../src/features/sync/index.js';
import { expectAccessible } from '../../support/axe.js';
import { openPage } from '../../support/document.js';
import { imageFolder } from '../../support/images.js';
import { click, middleOf, press } from '../../support/input.js';
import {
  animationsIn,
  arrowOf,
  article,
  closed,
  counterOf,
  dialogOf,
  figure,
  gallery,
  largeOf,
  rest,
  shown,
} from '../../support/lightbox.js';
import { frames, mount, record, stage, takeWarnings, times, until } from '../../support/page.js';
import { focused, part, parts, rect } from '../../support/screen.js';

// Closing takes its entry in the history back, a moment later.
afterEach(() => frames(6));

const image = (path, name, more = '') =>
  `<img src="${path}/${name}" alt="${name}" width="160" height="90" ${more}>`;

describe('<slider-lightbox>', () => {
  it('opens scattered figures with their captions, reports each step, and writes nothing to them', async () => {
    const { element, images } = await article();
    const written = [];
    const observer = new MutationObserver((records) =>
      written.push(...records.filter(({ target }) => target !== element)),
    );
    observer.observe(element, { subtree: true, attributes: true });
    const before = element.innerHTML;
    const [openings, changes] = [record(element, 'slider-lightbox'), record(element, 'slider-change')];
    await click(images[1]);
    await shown(element, '1-2400x1200');
    await expectAccessible(element);
    await press('ArrowRight');
    await shown(element, '2-2400x1200');
    expect([counterOf(element), part(element, 'lightbox-caption').textContent]).to.eql([
      '3 / 3',
      'Caption 2',
    ]);
    await press('Escape');
    await closed(element);
    expect(openings).to.eql([
      { open: true, index: 1 },
      { open: false, index: 2 },
    ]);
    expect(changes.at(-1)).to.eql({ index: 2, previousIndex: 1, page: 2, cause: 'lightbox' });
    expect([written, element.innerHTML]).to.eql([[], before]);
  });

  it('moves nothing when the script arrives', async () => {
    const { path } = imageFolder();
    const { page, loadScript } = await openPage(`<h1>News</h1><slider-lightbox><p>Text</p>${figure(path, 0)}
      <button slot="lightbox-actions">Buy</button></slider-lightbox><p>After</p>`);
    const places = () => [...page.querySelectorAll('p, img')].map((each) => JSON.stringify(rect(each)));
    const before = places();
    await loadScript('lightbox');
    await until(() => part(page.querySelector('slider-lightbox'), 'expand'));
    expect(places()).to.eql(before);
  });

  it('leaves out pictures that are hidden, in a slider, opted out, or in a link to a page', async () => {
    const { element } = await article(
      '',
      (path) => `${image(path, 'a')}${image(path, 'no', 'hidden')}
      <details>${image(path, 'no')}</details><p data-no-lightbox>${image(path, 'no')}</p>
      <a href="/about">${image(path, 'no')}</a><image-slider aria-label="Other">${image(path, 'no')}</image-slider>
      <a href="${path}/b.png">${image(path, 'small')}</a>`,
    );
    element.openLightbox(1);
    await shown(element, 'b.png');
    expect(counterOf(element)).to.equal('2 / 2');
  });

  it('takes the pictures of another element, as they come and go', async () => {
    const { element, path } = await article('for="post" selector=".big"', () => '');
    stage.insertAdjacentHTML(
      'beforeend',
      `<div id="post">${image(path, 'icon')}${image(path, 'a', 'class="big"')}</div>`,
    );
    await frames(4);
    const post = stage.querySelector('#post');
    await click(post.lastElementChild);
    await shown(element, 'a');
    post.insertAdjacentHTML('afterbegin', image(path, 'new', 'class="big"'));
    await until(() => counterOf(element) === '2 / 2');
    await shown(element, 'a');
    post.replaceChildren();
    await closed(element);
  });

  it('names what is wrong with for, selector and items', async () => {
    const { element } = await article('for="nothing"');
    element.openLightbox();
    Object.assign(element, { for: '', selector: 'img[', items: 5 });
    element.openLightbox();
    await shown(element, '0-2400x1200');
    expect(takeWarnings().join()).to.match(
      /for="nothing".*no picture.*items must be an array.*selector="img\["/,
    );
  });

  it('opens from the keyboard where no picture is a link, and returns to the current picture', async () => {
    const { element, images } = await article('', (path) =>
      times(3, (at) => `${figure(path, at)}<p style="height:900px"><a href="#${at}">After ${at}</a></p>`),
    );
    stage.insertAdjacentHTML('afterbegin', '<button>Before</button>');
    stage.querySelector('button').focus();
    await press('Tab');
    const offset = (at) => Math.round(rect(images[at]).right - rect(focused()).right);
    expect([focused().ariaLabel, offset(0)]).to.eql(['Enlarge, Photo 0', 8]);
    await press('Enter');
    await press('End');
    await shown(element, '2-2400x1200');
    await press('Escape');
    await closed(element);
    expect(rect(images[2]).top).to.be.within(0, innerHeight - 90);
    expect([focused().ariaLabel, Math.round(rect(focused()).top - rect(images[2]).top)]).to.eql([
      'Enlarge, Photo 2',
      8,
    ]);
    await press('Tab');
    expect(focused().textContent).to.equal('After 2');
  });

  it('grows from the picture, and shrinks to the one that is then current', async () => {
    const { element, images } = await article();
    element.openLightbox(1);
    for (const animation of animationsIn(element)) animation.pause();
    await frames();
    expect(middleOf(dialogOf(element).querySelector('img[alt="Photo 1"]'))).to.eql(middleOf(images[1]));
    await press('ArrowRight');
    await shown(element, '2-2400x1200');
    const large = largeOf(element);
    element.closeLightbox();
    await until(() => large.parentElement.getAnimations().length);
    for (const animation of animationsIn(element)) {
      animation.pause();
      animation.currentTime = Number(animation.effect.getTiming().duration) - 0.1;
    }
    expect(middleOf(large)).to.eql(middleOf(images[2]));
  });

  it("takes a lazy loader's address, and not its placeholder", async () => {
    const blank = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E`;
    const { element } = await article(
      '',
      (path) => `<img src="${blank}" data-lazy-src="${path}/900x600" alt="">`,
    );
    element.openLightbox();
    await shown(element, '900x600');
  });

  it('takes data-full from an element around the picture, unless that holds others too', async () => {
    const { element } = await article(
      '',
      (path) =>
        `<div data-full="${path}/no"><p data-full="${path}/900x600">${image(path, 'a')}</p>${image(path, 'b')}</div>`,
    );
    element.openLightbox();
    await shown(element, '900x600');
    await press('ArrowRight');
    await shown(element, 'b');
  });

  it('speaks the language of the page', async () => {
    const { element } = await article('lang="de" lightbox-tools="download" label-close="Zu"');
    element.openLightbox();
    await shown(element, '0-2400x1200');
    const buttons = [
      part(element, 'lightbox-download'),
      part(element, 'lightbox-close'),
      arrowOf(element, 'next'),
    ];
    expect(buttons.map(({ ariaLabel }) => ariaLabel)).to.eql(['Herunterladen', 'Zu', 'Nächste Folie']);
  });
});

describe('a button with no picture on the page', () => {
  for (const [kind, make] of Object.entries({
    'a hidden slider': (path) =>
      mount(
        `<image-slider id="album" hidden>${times(4, (at) => `<slider-slide src="${path}/${at}" alt=""></slider-slide>`)}</image-slider>`,
      ),
    'a hidden <slider-lightbox>': (path) =>
      mount(
        `<slider-lightbox id="album" hidden>${times(4, (at) => image(path, at, 'loading="lazy"'))}</slider-lightbox>`,
      ),
    items: async (path) => {
      await mount('<slider-lightbox id="album"></slider-lightbox>');
      stage.querySelector('slider-lightbox').items = [0, 1, 2, 3].map((at) => `${path}/${at}`);
    },
  })) {
    it(`opens ${kind}, and gets focus back`, async () => {
      const { path, requests } = imageFolder();
      await make(path);
      stage.insertAdjacentHTML(
        'beforeend',
        '<button commandfor="album" command="--open-lightbox" value="2">All</button>',
      );
      await frames();
      const [element, button] = stage.children as unknown as HTMLElement[];
      const before = JSON.stringify(rect(button));
      expect(await requests()).to.eql([]);
      button.focus();
      await press('Enter');
      await shown(element, '2');
      expect([counterOf(element), JSON.stringify(rect(button))]).to.eql(['3 / 4', before]);
      await press('Escape');
      await closed(element);
      expect(focused()).to.equal(button);
    });
  }
});

describe('an embed in the lightbox', () => {
  it('is framed only while it is current, and has a badge', async () => {
    const { element, images, requests } = await article(
      'lightbox-tools="thumbnails"',
      (path) => `${figure(path, 0)}${image(path, 'poster', `data-embed="${path}/player"`)}`,
    );
    const frame = () => dialogOf(element).querySelector('iframe');
    await click(images[0]);
    await shown(element, '0-2400x1200');
    expect([frame(), await requests()].flat()).not.to.contain('player');
    expect(parts(part(element, 'lightbox-thumbnails'), 'dot-video')).to.have.length(1);
    await press('ArrowRight');
    await until(async () => (await requests()).includes('player'));
    expect(frame().title).to.equal('poster');
    await rest(element);
    await click(arrowOf(element, 'previous'));
    expect(frame()).to.equal(null);
  });

  it('waits for a press when only the address has asked for it', async () => {
    history.replaceState(null, '', '#view=story/1');
    const { element } = await article(
      'hash',
      (path) => `<a href="https://youtu.be/aqz-KE-bpKQ">${image(path, 'poster')}</a>`,
    );
    await shown(element, 'poster');
    expect([part(element, 'embed-play').ariaLabel, dialogOf(element).querySelector('iframe')]).to.eql([
      'Play video, poster',
      null,
    ]);
  });
});

describe('hash', () => {
  it('names the current picture while the lightbox is open, in one entry of the history', async () => {
    const { element, images } = await article('hash');
    images[2].parentElement.id = 'the summit';
    await click(images[1]);
    await until(() => location.hash === '#view=story/2');
    await press('ArrowRight');
    await until(() => location.hash === '#view=the%20summit');
    history.back();
    await closed(element);
    expect(location.hash).to.equal('');
    history.forward();
    await until(() => dialogOf(element));
    await shown(element, '2-2400x1200');
    await press('Escape');
    await until(() => location.hash === '');
  });

  it('closes to the page after the address was changed to another picture while it was open', async () => {
    const { element, images } = await article('hash');
    await click(images[0]);
    await until(() => location.hash === '#view=story/1');
    location.hash = '#view=story/3';
    await until(() => element.index === 2);
    await shown(element, '2-2400x1200');
    await press('Escape');
    await until(() => location.hash !== '#view=story/3');
    expect(location.hash).to.equal('');
    await closed(element);
  });

  for (const [kind, make] of Object.entries({
    article: () => article('hash'),
    slider: () => gallery('lightbox hash'),
  })) {
    it(`opens the ${kind} from a link, and not from one to a picture that is not there`, async () => {
      const { element } = await make();
      stage.insertAdjacentHTML('afterbegin', `<a href="#view=${element.id}/3">Third</a>`);
      await click(stage.querySelector('a'));
      await shown(element, '2-2400x1200');
      await press('Escape');
      await closed(element);
      await until(() => location.hash === '');
      location.hash = `#view=${element.id}/9`;
      await frames(4);
      history.replaceState(null, '', location.pathname + location.search);
      expect(dialogOf(element)).to.equal(undefined);
    });
  }
});
