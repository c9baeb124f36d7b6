import { expect } from '@open-wc/testing';
import '../../src/features/scroll/index.js';
import { accessibilityTree, expectAccessible } from './support/axe.js';
import { click, press } from './support/input.js';
import { boxes, devTools, frames, itWithDevTools, mount, slider, stage, times } from './support/page.js';
import { movesOf, dots, part, parts, rect, screenshot, settle, showing } from './support/screen.js';

const links = (count) => boxes(count, (n) => `<a href="#to-${n}">Link ${n}</a>`);
const emulate = (name, value) =>
  devTools('Emulation.setEmulatedMedia', { features: name ? [{ name, value }] : [] });

function contrast(a, b) {
  const luminance = (colour) =>
    colour
      .map((byte) => (byte <= 10 ? byte / 3295 : ((byte / 255 + 0.055) / 1.055) ** 2.4))
      .reduce((sum, value, at) => sum + value * [0.2126, 0.7152, 0.0722][at], 0);
  const [dark, light] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (light + 0.05) / (dark + 0.05);
}

describe('axe', () => {
  const configurations = [
    '',
    'autoplay wrap',
    'columns="3"',
    'columns="1.5" centered',
    'columns="auto"',
    'overlay autoplay',
    'arrows="none" pagination="none"',
    'arrows="hover"',
    'orientation="vertical"',
    'dir="rtl"',
    'auto-height',
    ...['numbers', 'fraction', 'thumbnails'].map((type) => `pagination="${type}"`),
    ...['fade', 'zoom', 'parallax', 'cards'].map((effect) => `effect="${effect}"`),
  ];
  for (const attributes of configurations) {
    it(`finds nothing with ${attributes || 'the defaults'}`, async () => {
      const photo =
        '<slider-slide src="/photos/espresso.jpg" alt="An espresso"><p slot="caption">Coffee</p></slider-slide>';
      const element = await slider(attributes, `${photo}${links(20)}<slider-progress></slider-progress>`);
      await expectAccessible(stage);
      element.next();
      await settle(element);
      await expectAccessible(stage);
    });
  }
});

describe('the accessibility tree', () => {
  itWithDevTools('is a named carousel of the slides in view, in the order seen across the wrap', async () => {
    const element = await slider('autoplay wrap columns="3" step="1" pagination="fraction"', links(4));
    element.slides[0].setAttribute('label', 'The first');
    element.previous();
    await settle(element);
    expect(await accessibilityTree()).to.eql([
      'region (carousel) Test',
      'button Pause slideshow',
      'button Previous slide',
      'group (slide) 4 of 4',
      'link Link 3',
      'StaticText Link 3',
      'group (slide) The first',
      'link Link 0',
      'StaticText Link 0',
      'group (slide) 2 of 4',
      'link Link 1',
      'StaticText Link 1',
      'button Next slide',
      'group Choose a page',
      'StaticText 4 / 4',
    ]);
  });

  itWithDevTools(
    'takes its name from aria-labelledby, else has one of its own, and writes no attribute',
    async () => {
      await mount(
        `<h2 id="h">Offers</h2><image-slider aria-labelledby="h"></image-slider><image-slider></image-slider>`,
      );
      expect(await accessibilityTree()).to.include.members([
        'region (carousel) Offers',
        'region (carousel) Slideshow',
      ]);
      expect(stage.lastElementChild.getAttributeNames()).to.eql([]);
    },
  );

  itWithDevTools('has no built-in word left once every label is given', async () => {
    const names = [
      'previous',
      'next',
      'play',
      'pause',
      'slide',
      'page',
      'pagination',
      'slider',
      'slider-role',
      'slide-role',
    ];
    const labels = names.map(
      (name, at) => `label-${name}="#${at}${/^(slide|page)$/.test(name) ? ' {index}/{count}' : ''}"`,
    );
    await mount(`<image-slider autoplay ${labels.join(' ')}><hr><hr></image-slider>`);
    expect(await accessibilityTree()).to.eql([
      'region (#8) #7',
      'button #3',
      'button #0',
      'group (#9) #4 1/2',
      'button #1',
      'group #6',
      'button #5 1/2',
      'button #5 2/2',
    ]);
  });

  itWithDevTools('reads the alt text of a slider that is still far off screen', async () => {
    await mount(
      '<div style="height:9000px"></div><image-slider><slider-slide src="/photos/espresso.jpg" alt="An espresso"></slider-slide><p>b</p></image-slider>',
    );
    expect(await accessibilityTree()).to.include.members(['image An espresso', 'button Next slide']);
  });
});

describe('settings of the visitor', () => {
  afterEach(async () => {
    document.documentElement.style.fontSize = '';
    if (/Chrome/.test(navigator.userAgent)) await emulate();
  });

  itWithDevTools('reduced motion: moves are instant, and autoplay waits to be started', async () => {
    await emulate('prefers-reduced-motion', 'reduce');
    const element = await slider('autoplay style="--slider-duration:9s"');
    expect(element.playing).to.be.false;
    element.next();
    await element.updateComplete;
    expect([showing(element), movesOf(element)]).to.eql(['1', []]);
    await click(part(element, 'play'));
    expect(element.playing).to.be.true;
  });

  itWithDevTools('forced colours: the dots can be seen', async () => {
    await emulate('forced-colors', 'active');
    const element = await slider();
    const colourAt = await screenshot();
    for (const { left, top } of dots(element).map(rect)) {
      expect(contrast(colourAt(left + 12, top + 12), colourAt(5, 5))).to.be.above(7);
    }
  });

  for (const shape of ['bar', 'segments', 'scrollbar']) {
    itWithDevTools(`forced colours: progress as a ${shape} can be seen`, async () => {
      await emulate('forced-colors', 'active');
      const element = await slider('', `${boxes(4)}<slider-progress shape="${shape}"></slider-progress>`);
      await frames();
      const { left, right, top } = rect(element.lastElementChild);
      const colourAt = await screenshot();
      const [done, toCome] = [left + 10, right - 10].map((x) => colourAt(x, top + 2));
      expect(contrast(done, colourAt(5, 5))).to.be.above(3);
      expect(toCome).not.to.eql(done);
    });
  }

  for (const attributes of ['', 'overlay', 'pagination="numbers"', 'pagination="thumbnails"']) {
    it(`200% text on a 320 px screen: the controls ${attributes} fit and do not overlap`, async () => {
      document.documentElement.style.fontSize = '200%';
      stage.style.width = '320px';
      const element = await slider(
        `autoplay ${attributes}`,
        boxes(30, () => '<div style="height:300px"></div>'),
      );
      const controls = ['play', 'previous', 'next', 'pagination'].map((name) => rect(part(element, name)));
      for (const a of controls) {
        expect([a.left >= 20, a.right <= 340.5, a.bottom <= rect(element).bottom + 0.5]).to.eql([
          true,
          true,
          true,
        ]);
        expect(
          controls.filter(
            (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
          ),
        ).to.eql([a]);
      }
    });
  }
});

describe('contrast', () => {
  for (const photo of ['#fff', '#000', '#888']) {
    it(`holds on a photo of ${photo}: 3:1 for controls and the focus ring, 4.5:1 for captions`, async () => {
      const slide = () =>
        `<slider-slide style="height:300px;background:${photo}"><p slot="caption">.</p></slider-slide>`;
      const element = await slider('overlay wrap', times(3, slide));
      await press('Tab');
      part(element, 'next').focus();
      const colourAt = await screenshot();
      const white = [255, 255, 255];
      const [arrow, caption, dot] = [
        part(element, 'next'),
        element.querySelector('p'),
        parts(element, 'dot')[1],
      ].map(rect);
      const middle = arrow.top + 22;
      expect(contrast(colourAt(arrow.left + 6, middle), white), 'icon').to.be.above(3);
      expect(contrast(colourAt(caption.left + 50, caption.top), white), 'caption').to.be.above(4.5);
      expect(
        contrast(colourAt(dot.left + 12, dot.top + 12), colourAt(dot.left + 2, dot.top + 12)),
        'dot',
      ).to.be.above(3);
      const ring = [1, 2, 3, 4].map((out) => contrast(colourAt(arrow.left - out, middle), colourAt(300, 60)));
      expect(Math.max(...ring), 'focus ring').to.be.above(3);
    });
  }

  it('tells the current thumbnail with focus from the same without, by 3:1', async () => {
    const element = await slider('pagination="thumbnails" arrows="none" index="1"', 3);
    const { left, top, height } = rect(part(element, 'dot-current'));
    const unfocused = await screenshot();
    await press('Tab');
    const withFocus = await screenshot();
    const changes = [-2, -1, 2, 3].map((inward) => {
      const point = [left + inward, top + height / 2];
      return contrast(unfocused(...point), withFocus(...point));
    });
    expect(changes.filter((change) => change > 3).length).to.be.at.least(2);
  });
});
