import { expect } from '@open-wc/testing';
import '../../../../src/features/data/index.js';
import '../../../../src/features/nested/index.js';
import '../../../../src/features/sync/index.js';
import { expectAccessible } from '../../support/axe.js';
import { imageFolder } from '../../support/images.js';
import {
  click,
  clickAt,
  drag,
  input,
  letGo,
  middleOf,
  press,
  pull,
  swipe,
  tap,
} from '../../support/input.js';
import {
  animationsIn,
  arrowOf,
  boxOf,
  closed,
  counterOf,
  dialogOf,
  fileOf,
  gallery,
  largeOf,
  picturesLoaded,
  rest,
  shown,
} from '../../support/lightbox.js';
import {
  devTools,
  frames,
  itWithDevTools,
  itWithTouch,
  mount,
  record,
  slider,
  stage,
  takeWarnings,
  times,
  until,
} from '../../support/page.js';
import { focused, part, parts, rect, screenshot } from '../../support/screen.js';

async function opened(attributes?, options?) {
  const made = await gallery(attributes, options);
  await click(made.element.visibleSlides[0]);
  await shown(made.element, `${made.element.index}-${options?.size ?? '2400x1200'}`);
  return made;
}

// Closing takes its entry in the history back, a moment later.
afterEach(() => frames(6));

describe('the lightbox', () => {
  it('loads no large picture before it opens, and then the current one and its neighbours', async () => {
    const { element, requests, settled } = await gallery('lightbox index="2"');
    expect((await settled(3)).join()).not.to.contain('x');
    const events = record(element, 'slider-lightbox');
    await click(element.slides[2]);
    await shown(element, '2-2400x1200');
    await settled(6);
    expect((await requests()).filter((name) => name.includes('x')).sort()).to.eql(
      [1, 2, 3].map((at) => `${at}-2400x1200`),
    );
    expect([dialogOf(element).matches(':modal'), events]).to.eql([true, [{ open: true, index: 2 }]]);
    expect(boxOf(element)).to.eql([
      0,
      Math.round((innerHeight - innerWidth / 2) / 2),
      innerWidth,
      Math.round(innerWidth / 2),
    ]);
  });

  it('grows from the small picture, which stays until the large one is there', async () => {
    const { element, release } = await gallery('lightbox style="--slider-aspect-ratio:1;width:200px"', {
      size: 'slow-red-1600x900',
    });
    element.openLightbox();
    for (const animation of animationsIn(element)) animation.pause();
    const colourAt = await screenshot();
    // Cropped to the slide at first.
    expect([colourAt(215, 120), colourAt(230, 120)]).to.eql([
      [51, 102, 204],
      [255, 255, 255],
    ]);
    expect(rect(largeOf(element) ?? dialogOf(element).querySelector('img')).height).to.be.closeTo(200, 1);
    await shown(element, '0');
    const before = boxOf(element);
    await release();
    const widths = new Set();
    await until(() => widths.add(largeOf(element).naturalWidth).has(1600));
    expect([widths.has(0), boxOf(element)]).to.eql([false, before]);
  });

  for (const [style, expected] of [
    ['object-position:left', [0, 0, 400, 200]],
    ['object-position:right -30px top 0', [-170, 0, 400, 200]],
    ['object-fit:contain;object-position:bottom', [0, 100, 200, 100]],
  ]) {
    it(`grows from the very part of the picture that ${style} shows`, async () => {
      const element = await slider(
        'lightbox style="--slider-aspect-ratio:1;width:200px"',
        `<img src="${imageFolder().path}/red-1600x800" style="${style}" alt="">`,
      );
      await picturesLoaded(element);
      const slide = rect(element.slides[0]);
      const before = await screenshot();
      element.openLightbox();
      for (const animation of animationsIn(element)) animation.pause();
      const after = await screenshot();
      const { left, top, width, height } = rect(dialogOf(element).querySelector('img'));
      [left - slide.left, top - slide.top, width, height].forEach((length, at) =>
        expect(length).to.be.closeTo(expected[at], 1),
      );
      const across = [-4, 4, 196, 204].map((x) => [slide.left + x, slide.top + 150]);
      expect(across.map((point) => after(...point))).to.eql(across.map((point) => before(...point)));
    });
  }

  itWithDevTools("has the name that the slider's aria-labelledby gives", async () => {
    const { element } = await gallery('lightbox aria-labelledby="title"');
    stage.insertAdjacentHTML('beforeend', '<h2 id="title">Our <b>rooms</b></h2>');
    element.openLightbox();
    const { nodes } = await devTools('Accessibility.getFullAXTree');
    expect(nodes.find(({ role }) => role?.value === 'dialog').name.value).to.equal('Our rooms');
  });

  it('leaves the small picture if the large one fails', async () => {
    const { element, settled } = await gallery('lightbox', { size: 'broken' });
    await click(element.slides[0]);
    await settled(4);
    await shown(element, '0');
    expect(boxOf(element)[2]).to.equal(innerWidth);
  });

  it('shows a tiny picture at its own size, and a tall one whole', async () => {
    expect(boxOf((await opened('lightbox', { size: '60x40' })).element).slice(2)).to.eql([60, 40]);
    expect(boxOf((await opened('lightbox', { size: '500x2000' })).element)[3]).to.equal(innerHeight);
  });

  it('moves by arrow, key and drag, with its counter and caption, and the slider follows', async () => {
    const { element } = await opened('lightbox wrap');
    const changes = record(element, 'slider-change');
    for (const [move, at] of [
      [() => click(arrowOf(element, 'previous')), 4],
      [() => press('ArrowRight'), 0],
      [() => drag([500, 300], -300), 1],
      [() => press('End'), 4],
      [() => press('ArrowLeft').then(() => press('ArrowLeft')), 2],
    ] as const) {
      await move();
      await shown(element, `${at}-2400x1200`);
      expect([counterOf(element), part(element, 'lightbox-caption').textContent, element.index]).to.eql([
        `${at + 1} / 5`,
        `Caption ${at}`,
        at,
      ]);
    }
    expect(new Set(changes.map(({ cause }) => cause))).to.eql(new Set(['lightbox']));
  });

  itWithTouch('opens with a tap, swipes, and closes with a swipe down', async () => {
    const { element } = await gallery();
    await tap(element.slides[0]);
    await shown(element, '0-2400x1200');
    await swipe([500, 300], -300);
    await shown(element, '1-2400x1200');
    await swipe([400, 250], 0, 200);
    await closed(element);
  });

  it('shrinks back to the slide that is then current', async () => {
    const { element } = await opened('lightbox columns="2"');
    await press('ArrowRight');
    await shown(element, '1-2400x1200');
    const large = largeOf(element);
    element.closeLightbox();
    await until(() => large.parentElement.getAnimations().length);
    for (const animation of animationsIn(element)) {
      animation.pause();
      animation.currentTime = Number(animation.effect.getTiming().duration) - 0.1;
    }
    expect(middleOf(large)).to.eql(middleOf(element.slides[1]));
  });

  it('takes its entry back from a history that is full', async () => {
    for (let entry = 0; entry < 52; entry++) history.pushState(null, '');
    const { element } = await opened();
    await press('Escape');
    await closed(element);
    await until(() => history.state === null);
  });

  for (const [how, close] of Object.entries({
    Escape: () => press('Escape'),
    'the button': (element) => click(part(element, 'lightbox-close')),
    'a click beside the picture': () => clickAt(200, 30),
    'a drag down': () => drag([400, 250], 0, 160),
    Back: () => history.back(),
    'a script': (element) => element.closeLightbox(),
    removal: (element) => element.remove(),
  })) {
    it(`closes by ${how}, and leaves the history and the page as they were`, async () => {
      history.pushState({ page: 'before' }, '');
      history.pushState(null, '');
      const { element } = await opened();
      expect(getComputedStyle(document.body).overflow).to.equal('hidden');
      const events = record(element, 'slider-lightbox');
      await close(element);
      await closed(element);
      await until(() => history.state === null);
      expect([events, getComputedStyle(document.body).overflow]).to.eql([
        [{ open: false, index: 0 }],
        'visible',
      ]);
      history.back();
      await until(() => history.state?.page === 'before');
    });

    it(`closes by ${how} under a router, which hears of nothing but its own Back`, async () => {
      const pops = record(window, 'popstate');
      history.pushState({ page: 'before' }, '');
      history.pushState({ router: 7 }, '');
      const { element } = await opened('lightbox hash');
      await until(() => location.hash.startsWith('#view='));
      expect(history.state).to.eql({ router: 7 });
      await close(element);
      await closed(element);
      expect([pops.length, history.state, location.hash]).to.eql(
        how === 'Back' ? [1, { page: 'before' }, ''] : [0, { router: 7 }, ''],
      );
    });
  }

  it('does not undo a navigation that removes it', async () => {
    const { element } = await opened();
    element.remove();
    history.pushState({ page: 'next' }, '');
    await frames(10);
    expect(history.state).to.eql({ page: 'next' });
  });

  for (const state of [null, { router: 1 }])
    it(`keeps the slide that hash has written, with the state ${JSON.stringify(state)}`, async () => {
      const { element } = await gallery('lightbox hash');
      element.slides.forEach((slide, at) => (slide.id = `photo-${at}`));
      history.replaceState(state, '', '#photo-0');
      element.openLightbox();
      await shown(element, '0-2400x1200');
      await press('ArrowRight');
      await press('Escape');
      await closed(element);
      expect([element.index, location.hash]).to.eql([1, '#photo-1']);
    });

  it('goes back after a short drag down', async () => {
    const { element } = await opened();
    const before = boxOf(element);
    await pull([400, 250], 0, 40);
    expect(boxOf(element)[1]).to.equal(before[1] + 40);
    await letGo();
    await rest(element);
    expect(boxOf(element)).to.eql(before);
  });

  it('is named, takes focus and gives it back, and has nothing for axe to find', async () => {
    const { element } = await gallery();
    part(element, 'expand').focus();
    await press('Enter');
    await shown(element, '0-2400x1200');
    expect([dialogOf(element).ariaLabel, focused()]).to.eql(['Test', dialogOf(element)]);
    await expectAccessible(element);
    await press('Escape');
    await closed(element);
    expect(focused()).to.equal(part(element, 'expand'));
  });

  it('works inside a dialog, under a transform, and leaves that dialog open', async () => {
    const { element } = await gallery();
    const outer = stage.appendChild(document.createElement('dialog'));
    outer.style.cssText = 'width:400px;transform:scale(0.8);overflow:hidden';
    outer.append(element);
    outer.showModal();
    await frames();
    await click(element.slides[0]);
    await shown(element, '0-2400x1200');
    expect(boxOf(element)[2]).to.equal(innerWidth);
    await press('Escape');
    await closed(element);
    expect([outer.open, outer.matches(':focus-within')]).to.eql([true, true]);
  });

  it('keeps the page from scrolling and from shifting', async () => {
    const { element } = await gallery();
    stage.style.cssText += 'margin:auto;padding:100px 0 3000px';
    scrollTo(0, 50);
    const before = JSON.stringify(rect(element));
    await click(element.slides[0]);
    await shown(element, '0-2400x1200');
    await input(['wheel', 0, 300]);
    await press('PageDown');
    await frames(5);
    expect(JSON.stringify(rect(element))).to.equal(before);
  });

  it('holds autoplay', async () => {
    const { element } = await gallery('lightbox autoplay');
    const clock = record(element, 'slider-autoplay');
    element.openLightbox();
    await shown(element, '0-2400x1200');
    expect(clock.at(-1).state).to.equal('held');
    element.closeLightbox();
    await until(() => clock.at(-1).state === 'running');
  });

  itWithDevTools('only fades under reduced motion', async () => {
    await devTools('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
    });
    try {
      const { element } = await gallery();
      element.openLightbox();
      const animated = animationsIn(element).flatMap(({ effect }) =>
        Object.keys((effect as KeyframeEffect).getKeyframes()[0]),
      );
      expect(animated).to.contain('opacity').and.not.contain('transform');
    } finally {
      await devTools('Emulation.setEmulatedMedia', { features: [] });
    }
  });

  it('plays a video with controls, and stops it when left', async () => {
    const { element } = await gallery();
    element.slides[0].full = '/test/browser/support/minute.webm';
    await click(element.slides[0]);
    await shown(element, 'minute.webm');
    const video = largeOf(element);
    await until(() => !video.paused);
    await click(arrowOf(element, 'next'));
    expect([video.controls, video.paused]).to.eql([true, true]);
  });

  it('takes commands, and says what is wrong with one', async () => {
    const { element } = await gallery('');
    stage.insertAdjacentHTML(
      'beforeend',
      '<button commandfor="slider" command="--open-lightbox" value="3">Open</button>',
    );
    await click(stage.querySelector('button'));
    await shown(element, '3-2400x1200');
    element.openLightbox('third' as never);
    (await slider('lightbox')).openLightbox();
    expect(takeWarnings().join()).to.match(/openLightbox index="third".*has no picture/);
  });

  it('closes on command', async () => {
    const { element } = await opened();
    stage.insertAdjacentHTML(
      'beforeend',
      '<button commandfor="slider" command="--close-lightbox">Shut</button>',
    );
    // The page is inert, so only a script can press it.
    stage.querySelector('button').click();
    await closed(element);
    expect(dialogOf(element)).not.to.exist;
  });

  it('names its buttons as the label attributes say', async () => {
    const { element } = await opened(
      'lightbox label-expand="Big" label-close="Shut" label-zoom-in="Nearer" label-zoom-out="Further"',
    );
    const names = [...dialogOf(element).querySelectorAll('button')].map(({ ariaLabel }) => ariaLabel);
    expect([part(element, 'expand').ariaLabel, ...names]).to.eql(['Big', 'Further', 'Nearer', 'Shut']);
  });

  it('follows slides that come and go, and closes with the last', async () => {
    const { element } = await opened('lightbox index="1"');
    element.slides[0].remove();
    await shown(element, '1-2400x1200');
    expect(counterOf(element)).to.equal('1 / 4');
    element.slides[0].remove();
    await shown(element, '2-2400x1200');
    element.replaceChildren();
    await closed(element);
  });
});

describe('what opens the lightbox', () => {
  const image = (path, more = '') => `<img src="${path}/small" alt="" width="160" height="90" ${more}>`;

  for (const [kind, attributes, markup, file] of [
    ['a plain image', '', image, 'small'],
    ['data-full', '', (path) => `<figure data-full="${path}/900x600">${image(path)}</figure>`, '900x600'],
    [
      'a link to a picture',
      '',
      (path) => `<a href="${path}/900x600.jpg?v=2">${image(path)}</a>`,
      '900x600.jpg?v=2',
    ],
    [
      'srcset',
      '',
      (path) =>
        image(
          path,
          `sizes="100px" srcset="${path}/a,160x90 160w,${path}/a,1600x900 1600w, ${path}/3200x1800 3200w"`,
        ),
      'a,1600x900',
    ],
    [
      'a link to the largest of a srcset, which a smaller screen does without',
      '',
      (path) =>
        `<a href="${path}/3200x1800.jpg">${image(path, `sizes="100px" srcset="${path}/160x90 160w, ${path}/1600x900 1600w, ${path}/3200x1800.jpg 3200w"`)}</a>`,
      '1600x900',
    ],
    [
      '<picture>',
      '',
      (path) =>
        `<picture><source media="print" srcset="${path}/no"><source sizes="99px" srcset="${path}/160x90 160w, ${path}/1600x900 1600w">${image(path)}</picture>`,
      '1600x900',
    ],
    [
      'slide-selector',
      'slide-selector="li"',
      (path) => `<ul>${times(2, () => `<li>${image(path, `data-full="${path}/900x600"`)}</li>`)}</ul>`,
      '900x600',
    ],
  ] as const) {
    it(`a click on ${kind}`, async () => {
      const element = await slider(`lightbox ${attributes}`, markup(imageFolder().path));
      await picturesLoaded(element);
      const before = element.innerHTML;
      await click(element.querySelector('img'));
      await shown(element, file);
      expect(element.innerHTML).to.equal(before);
    });
  }

  it('one of a million items', async () => {
    const { path } = imageFolder();
    const element = await slider('lightbox index="500000"', '');
    element.items = Array.from({ length: 1e6 }, (_, at) => ({ src: `${path}/${at}`, caption: `<${at}>` }));
    await frames();
    await picturesLoaded(element);
    await click(element.visibleSlides[0]);
    await press('ArrowRight');
    await shown(element, '500001');
    expect([counterOf(element), part(element, 'lightbox-caption').textContent]).to.eql([
      '500,002 / 1,000,000',
      '<500001>',
    ]);
  });

  it('the keyboard, for every picture of a grid', async () => {
    const { element } = await gallery('lightbox layout="grid" columns="3"');
    for (const link of element.querySelectorAll('a')) link.remove();
    parts(element, 'expand')[0].focus();
    await press('Tab');
    const button = focused();
    expect([button.ariaLabel, getComputedStyle(button).pointerEvents]).to.eql(['Enlarge, Photo 1', 'none']);
    expect(rect(element.slides[1]).right - rect(button).right).to.be.closeTo(8, 1);
    await press('Enter');
    await shown(element, '1-2400x1200');
    await press('Escape');
    await closed(element);
    expect(focused()).to.equal(button);
  });

  it('not a drag, a link to a page, a modified click or a side card', async () => {
    const { path } = imageFolder();
    const element = await mount(`<image-slider lightbox columns="2.4" step="1">
      <a href="#page">${image(path)}</a><a href="${path}/a.png">${image(path)}</a>${image(path).repeat(3)}</image-slider>`);
    await picturesLoaded(element);
    const left = [];
    stage.addEventListener('click', (event) => (left.push(!event.defaultPrevented), event.preventDefault()));
    await click(element.slides[0]);
    await input(
      ['hold', 'Shift'],
      ['move', ...middleOf(element.slides[1])],
      ['down'],
      ['up'],
      ['unhold', 'Shift'],
    );
    await drag(middleOf(element.slides[1]), 30);
    await rest(element);
    await clickAt(600, 110);
    expect([left.slice(0, 2), dialogOf(element), element.index]).to.eql([[true, true], undefined, 2]);
  });

  it('passes over slides that have no picture', async () => {
    const { element } = await gallery();
    element.slides[1].replaceWith(Object.assign(document.createElement('h2'), { textContent: 'Words' }));
    await click(element.slides[0]);
    await press('ArrowRight');
    await shown(element, '2-2400x1200');
    expect([counterOf(element), fileOf(element), element.index]).to.eql(['2 / 4', '2-2400x1200', 2]);
  });
});
