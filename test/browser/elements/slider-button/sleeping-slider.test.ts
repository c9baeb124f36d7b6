import { expect } from '@open-wc/testing';
import { openPage, watchShift } from '../../support/document.js';
import { click } from '../../support/input.js';
import { boxes, frames, record, until } from '../../support/page.js';
import { dots, rect } from '../../support/screen.js';

const GAP = '<div style="height:4000px"></div>';
const far = (slides = boxes(4)) => `${GAP}<image-slider id="far" aria-label="Far">${slides}</image-slider>`;
const CONTROLS =
  '<slider-button for="far" action="previous">Back</slider-button> <slider-button for="far">On</slider-button><slider-pagination for="far"></slider-pagination>';
const sleeps = (slider) => slider.matches(':defined') && !slider.shadowRoot;

async function start(markup) {
  const opened = await openPage(markup);
  const layouts = record(opened.slider, 'slider-layout');
  const shift = watchShift(opened.window);
  await opened.loadScript();
  await until(() => layouts.length);
  await frames();
  return { ...opened, shift };
}

async function expectSteering(page, slider) {
  const [back, on] = page.querySelectorAll('slider-button');
  const pagination = page.querySelector('slider-pagination');
  expect([back, on].map((button) => button.matches(':state(disabled)'))).to.eql([true, false]);
  await click(on);
  expect(slider.getAttribute('index')).to.equal('1');
  await click(dots(pagination)[3]);
  expect([slider.getAttribute('index'), on.matches(':state(disabled)')]).to.eql(['3', true]);
}

describe('controls of a slider that is far off screen', () => {
  it('steer it from the start, and shift nothing', async () => {
    const { page, slider, shift } = await start(CONTROLS + far());
    expect(shift()).to.equal(0);
    await expectSteering(page, slider);
  });

  it('steer it when they arrive while it sleeps', async () => {
    const { page, slider } = await start(far());
    expect(sleeps(slider)).to.be.true;
    page.body.insertAdjacentHTML('afterbegin', CONTROLS);
    await frames(3);
    await expectSteering(page, slider);
  });

  it('steer it when it arrives after them', async () => {
    const { page, loadScript } = await openPage(CONTROLS);
    await loadScript();
    page.body.insertAdjacentHTML('beforeend', far());
    await until(() => dots(page.querySelector('slider-pagination')).length);
    await expectSteering(page, page.querySelector('image-slider'));
  });

  it('sleep with it when they are its children, and work once it is near', async () => {
    // Wide, since WebKit's scrollbar lies over the page's edge.
    const button = '<slider-button style="width:200px">On</slider-button>';
    const { slider, window } = await start(far(boxes(4) + button) + GAP);
    expect(sleeps(slider)).to.be.true;
    window.scrollTo(0, 3950);
    await until(
      () => rect(slider.lastElementChild).width && !slider.lastElementChild.matches(':state(disabled)'),
    );
    expect(rect(slider.lastElementChild).right).to.be.closeTo(rect(slider).right, 1);
    await click(slider.lastElementChild);
    expect(slider.getAttribute('index')).to.equal('1');
  });

  for (const own of ['', '<slider-pagination type="thumbnails"></slider-pagination>']) {
    it(`keep their room in the moment that a script wakes it, with [${own}]`, async () => {
      const { slider } = await start(far(boxes(4) + own));
      const { height } = rect(slider);
      expect([sleeps(slider), slider.pageCount, rect(slider).height]).to.eql([true, 4, height]);
    });
  }

  it('are not disabled in a slide, where a screen reader meets them', async () => {
    const { slider } = await start(far(boxes(2, () => '<slider-button>On</slider-button>')));
    const button = slider.querySelector('slider-button');
    expect(button.matches(':state(disabled)')).to.be.false;
    button.click();
    await until(() => slider.getAttribute('index') === '1');
  });
});
