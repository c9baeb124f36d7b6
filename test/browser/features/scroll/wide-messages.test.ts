import { expect } from '@open-wc/testing';
import '../../../../src/features/scroll/index.js';
import { click, drag, unhover } from '../../support/input.js';
import { frame, frames, slider, times, until } from '../../support/page.js';
import { part, rect, settle, showing, spans } from '../../support/screen.js';

const messages = (count, width) =>
  times(
    count,
    (n) =>
      `<p data-name="${n}" style="white-space:nowrap"><span style="display:inline-block;width:${width}px;height:60px">News ${n}</span></p>`,
  );
const ticker = (attributes, slides) =>
  slider(`ticker columns="auto" style="width:300px" ${attributes}`, slides);

describe('a ticker of messages that are wider than the view', () => {
  for (const attributes of ['', 'dir="rtl"']) {
    it(`keeps the width of each, moving or paused [${attributes}]`, async () => {
      const element = await ticker(attributes, messages(3, 1500));
      await until(() => element.position > 0);
      expect(element.slides.map((slide) => Math.round(rect(slide).width))).to.eql([1500, 1500, 1500]);
      element.pause();
      await frames();
      expect(showing(element)).to.equal('0');
    });
  }

  it('still wraps text that may wrap', async () => {
    const element = await ticker('', `<p>${'word '.repeat(80)}</p><p>More</p>`);
    expect(rect(element.slides[0]).width).to.be.at.most(300);
  });

  for (const attributes of ['speed="900"', 'speed="-900"', 'speed="900" dir="rtl"']) {
    it(`lets a single one glide out and come in again [${attributes}]`, async () => {
      const element = await ticker(attributes, messages(1, 500));
      const seen = { end: false, entering: false };
      await until(() => {
        const [span] = spans(element);
        seen.end ||= span?.end < 250;
        seen.entering ||= seen.end && span?.start > 50;
        return seen.entering;
      });
      expect([element.index, element.children.length]).to.eql([0, 1]);
    });
  }

  it('lets a single one be paused where it is, and dragged to its end', async () => {
    const element = await ticker('speed="20"', messages(1, 500));
    await until(() => spans(element)[0].start < -1);
    await click(part(element, 'play'));
    await unhover();
    const { start } = spans(element)[0];
    await frame();
    expect([start < -1, spans(element)[0].start]).to.eql([true, start]);
    await drag([280, 70], -220);
    await settle(element);
    expect(spans(element)[0].start).to.be.closeTo(start - 220, 3);
  });

  it('leaves a single one that fits standing', async () => {
    const element = await ticker('speed="900"', messages(1, 200));
    await frames(4);
    expect([spans(element)[0].start, part(element, 'play')]).to.eql([0, undefined]);
  });
});
