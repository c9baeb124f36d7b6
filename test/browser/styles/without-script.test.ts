import { expect } from '@open-wc/testing';
import { accessibilityTree } from '../support/axe.js';
import { openPage } from '../support/document.js';
import { click, clickAt, hover, input, press } from '../support/input.js';
import { boxes, frames, itWithDevTools, itWithWheelEnd, times, until } from '../support/page.js';
import { rect } from '../support/screen.js';

const withoutScript = (attributes, slides = boxes(5), width = 700) =>
  openPage(`<image-slider ${attributes}>${slides}</image-slider>`, { scripts: false, width });
const leads = (slider, index) =>
  until(() => Math.abs(rect(slider.children[index]).left - rect(slider).left) < 1, `slide ${index} leads`);

describe('with no JavaScript', () => {
  it('has columns per breakpoint, and every slide of a long list can be reached', async () => {
    const { slider } = await withoutScript('columns="1 sm:2" style="--slider-gap:0"', boxes(80));
    expect(rect(slider.children[0]).width).to.equal(342);
    slider.scrollTo({ left: 1e6, behavior: 'instant' });
    await leads(slider, 78);
  });

  it('snaps to a slide', async () => {
    const { slider } = await withoutScript('');
    slider.scrollTo({ left: 500, behavior: 'instant' });
    await leads(slider, 1);
  });

  itWithWheelEnd('scrolls and snaps under a wheel', async () => {
    const { slider } = await withoutScript('');
    await hover(slider);
    await input(['wheel', 500, 0]);
    await leads(slider, 1);
  });

  it('scrolls by keyboard', async () => {
    const { slider } = await withoutScript('tabindex="0"');
    await click(slider);
    await press('ArrowRight');
    await leads(slider, 1);
  });

  it('has the links in <slider-pagination> as dots, which stay put below the slides', async () => {
    const { slider, window } = await withoutScript(
      '',
      `${times(3, (n) => `<div id="s${n}" style="height:100px">${n}</div>`)}
      <slider-pagination>${times(3, (n) => `<a href="about:srcdoc#s${n}">${n + 1}</a>`)}</slider-pagination>`,
    );
    const link = slider.querySelectorAll('a')[2];
    const before = rect(link).toJSON();
    expect(before.top).to.be.within(rect(slider.children[0]).bottom, rect(slider).bottom - 24);
    expect(before.left).to.be.within(300, 400);
    await click(link);
    await leads(slider, 2);
    expect([rect(link).toJSON(), window.location.hash]).to.eql([before, '#s2']);
  });

  it('has arrows and dots exactly where the browser has scroll buttons and markers', async () => {
    const { slider } = await withoutScript('arrows-side="inside"');
    const { right, top, bottom } = rect(slider);
    await clickAt(right - 34, top + 50);
    if (!CSS.supports('selector(::scroll-marker)')) return expect(slider.scrollLeft).to.equal(0);
    await leads(slider, 1);
    await clickAt(350 + 48, bottom - 22);
    await leads(slider, 4);
  });

  itWithDevTools('has arrows that move a whole page, and a dot for each page', async () => {
    const { slider } = await withoutScript('columns="4"', boxes(12));
    for (const index of [4, 8]) {
      // Below the slides, since those hold only words.
      await clickAt(rect(slider).right - 22, rect(slider).bottom - 22);
      await leads(slider, index);
    }
    const lines = await accessibilityTree({ inIframe: true });
    expect(lines.filter((line) => /^(tab|link) /.test(line))).to.have.length(3);
  });

  itWithDevTools('opens on the page of its index, which the script then keeps', async () => {
    const { slider, loadScript } = await openPage(
      `<image-slider columns="3" index="4">${boxes(12)}</image-slider>`,
    );
    await leads(slider, 3);
    await loadScript();
    expect(slider.index).to.equal(4);
  });

  itWithDevTools('has the arrows too when scripts run, but ours never arrives', async () => {
    const { slider, window } = await openPage(
      `<image-slider arrows-side="inside">${boxes(5)}</image-slider>`,
    );
    await until(() =>
      window.getComputedStyle(slider, '::scroll-button(inline-end)').content.includes('Next'),
    );
    await frames();
    await clickAt(rect(slider).right - 34, rect(slider).top + 50);
    await leads(slider, 1);
  });

  itWithDevTools('names those arrows and dots', async () => {
    await withoutScript('label-next="Weiter"', boxes(2));
    const lines = await accessibilityTree({ inIframe: true });
    const names = lines.map((line) => /^(?:button|tab|link) (.*)/.exec(line)?.[1]);
    expect(names).to.include.members(['Weiter', 'Slide 1', 'Slide 2']);
  });

  it('stacks cards where the browser has scroll-driven animations, and lays them in a row elsewhere', async () => {
    const { slider } = await withoutScript('effect="cards"');
    const width = rect(slider.children[0]).width;
    slider.scrollTo({ left: width * 2, behavior: 'instant' });
    const expected = CSS.supports('animation-timeline: view()') ? '65,85,100,85,65' : '100,100,100,100,100';
    await until(
      () =>
        `${[...slider.children].map((card) => Math.round((rect(card).width / width) * 100))}` === expected,
      expected,
    );
  });
});
