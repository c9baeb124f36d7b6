import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { imageFolder } from '../../support/images.js';
import { frames, mount, slider, stage, takeWarnings, times } from '../../support/page.js';
import { expectShowing, part, settle } from '../../support/screen.js';

const SAMPLES = [
  ['index', 2, 0],
  ['columns', '1 md:2', '1'],
  ['step', 2, 'page'],
  ['interval', 900, 5000],
  ['effect', 'fade', 'slide'],
  ['orientation', 'vertical', 'horizontal'],
  ['arrows', 'none', 'always'],
  ['pagination', 'numbers', 'dots'],
  ['announce', 'off', 'polite'],
  ['preload', 0, 1],
  ['imageBase', '/Media', ''],
  ['transformation', 'e_sepia', ''],
  ['crop', 'thumb', 'fill'],
  ['gravity', 'north', 'auto'],
  ['quality', '70', 'auto'],
  ['labelNext', 'Weiter', 'Next slide'],
  ...['wrap', 'rewind', 'autoplay', 'centered', 'autoHeight', 'overlay', 'noSwipe'].map((name) => [
    name,
    true,
    false,
  ]),
];

describe('attributes and properties', () => {
  it('reflect both ways, and never write a default', async () => {
    const element = await slider();
    for (const [property, value, fallback] of SAMPLES) {
      const name = property.replace(/[A-Z]/g, '-$&').toLowerCase();
      const text = value === true ? '' : `${value}`;
      expect([element[property], element.getAttribute(name)], name).to.eql([fallback, null]);
      for (const reset of [fallback, null, undefined]) {
        element[property] = value;
        expect(element.getAttribute(name), name).to.equal(text);
        element[property] = reset;
        expect([element[property], element.getAttribute(name)], name).to.eql([fallback, null]);
      }
      element.setAttribute(name, text);
      expect(element[property], name).to.equal(value);
      element.removeAttribute(name);
      expect(element[property], name).to.equal(fallback);
    }
  });

  it("take a flag's own name as on, and no other flag's", async () => {
    const element = await slider();
    element.setAttribute('wrap', 'wrap');
    element.setAttribute('no-swipe', 'No-Swipe');
    element.setAttribute('rewind', 'wrap');
    expect([element.wrap, element.noSwipe, element.rewind]).to.eql([true, true, false]);
    expect(takeWarnings().join()).to.match(/^[^:]*: cannot read rewind="wrap"/);
  });

  it('take strings and numbers alike', async () => {
    const element = Object.assign(await slider(), {
      columns: 2,
      interval: '2s',
      index: '2',
      wrap: 'false',
      step: '1',
    });
    expect([element.columns, element.interval, element.wrap, element.step]).to.eql(['2', 2000, false, 1]);
    await expectShowing(element, '2 3');
  });

  it('are read as people and templates write them', async () => {
    const element = await slider(
      'WRAP="False" autoplay="no" centered=" ON " effect=”FADE” interval="2,5 S" columns="1, MD:2; 900px:3" pagination="" index=" 1 "',
    );
    expect([
      element.wrap,
      element.playing,
      element.centered,
      element.effect,
      element.interval,
      element.pagination,
      element.index,
    ]).to.eql([false, false, true, 'fade', 2500, 'dots', 1]);
  });

  for (const [name, value, accepts] of [
    ['interval', '5', '5s'],
    ['columns', '{{ columns }}', 'md:2'],
    ['columns', '101', '100'],
    ['wrap', '{{ loop }}', 'false'],
    ['effect', 'spin', 'parallax'],
    ['index', '-1', 'from 0'],
    ['label-next', '{% t "next" %}', 'template'],
  ]) {
    it(`give the default and one warning for ${name}="${value}"`, async () => {
      const element = await slider(`${name}='${value}'`);
      element.next();
      await expectShowing(element, '1');
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('<image-slider').and.contain(`${name}="${value}"`).and.contain(accepts);
    });
  }

  it('never throw, whatever is assigned', async () => {
    const element = await slider(
      '',
      `${times(3, () => '<slider-slide>a</slider-slide>')}<slider-progress></slider-progress>`,
    );
    const targets = [
      ...SAMPLES.map(([name]) => [element, name]),
      [element, 'loader'],
      ...['interval', 'effect', 'label'].map((name) => [element.slides[1], name]),
    ];
    const odd = fc.anything({ withNullPrototype: true, withBigInt: true, withObjectString: true });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...targets), odd, async ([target, name], value) => {
        target[name] = value;
        element.goTo(value);
        await element.updateComplete;
        expect(element.index).to.be.oneOf([0, 1, 2]);
      }),
      { seed: 3, numRuns: 400, endOnFailure: true },
    );
    await settle(element);
    takeWarnings();
  });
});

describe("users' text", () => {
  for (const text of [
    '"><img src=/images/GROUP/x onerror=alert(1)>',
    'javascript:fetch("/images/GROUP/x")',
    'red;background:url("/images/GROUP/x")',
  ]) {
    it(`stays text: ${text}`, async () => {
      const folder = imageFolder();
      const value = text.replace('/images/GROUP', folder.path);
      const element = await mount(
        `<image-slider autoplay pagination="thumbnails">${times(2, () => '<slider-slide></slider-slide>')}</image-slider>`,
      );
      for (const target of [element, ...element.slides]) {
        for (const name of target.constructor.observedAttributes) {
          if (!/^(autoplay|pagination)$/.test(name)) target.setAttribute(name, value);
        }
      }
      await frames();
      expect(part(element, 'next').ariaLabel).to.equal(value);
      const roots = [element, ...element.slides, element.shadowRoot.querySelector('slider-pagination')].map(
        ({ shadowRoot }) => shadowRoot,
      );
      expect(roots.flatMap((root) => [...root.querySelectorAll('img')])).to.eql([]);
      element.pagination = 'fraction';
      await frames();
      expect(part(element, 'pagination').innerText).to.equal(value);
      expect([await folder.settled(0), stage.querySelector('img')]).to.eql([[], null]);
      takeWarnings();
    });
  }
});
