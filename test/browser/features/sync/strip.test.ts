import { expect } from '@open-wc/testing';
import '../../../../src/features/scroll/index.js';
import '../../../../src/features/sync/index.js';
import { click, drag } from '../../support/input.js';
import { boxes, mount, stage } from '../../support/page.js';
import { dots, expectShowing, part, settle, spans } from '../../support/screen.js';

async function gallery(attributes, index) {
  await mount(
    `<image-slider id="main" index="${index}">${boxes(10)}</image-slider>
    <image-slider sync="main" columns="4" ${attributes}>${boxes(10)}</image-slider>`,
  );
  await settle(stage.children[1]);
  return [...stage.children];
}

describe('a strip whose last page overlaps the one before', () => {
  for (const attributes of [
    '',
    'dir="rtl"',
    'wrap',
    'step="2"',
    'orientation="vertical" style="height:400px"',
  ]) {
    it(`stays for a click on a slide in view [${attributes}]`, async () => {
      const [large, strip] = await gallery(attributes, attributes.includes('step') ? 6 : 8);
      await expectShowing(strip, '6 7 8 9');
      await click(strip.slides[7]);
      await expectShowing(strip, '6 7 8 9');
      expect([large.index, strip.index, !!dots(strip).at(-1).ariaCurrent]).to.eql([7, 7, true]);
    });
  }

  it('stays while the other slider goes through its slides, and pages on from there', async () => {
    const [large, strip] = await gallery('', 8);
    for (const shown of ['6 7 8 9', '6 7 8 9', '4 5 6 7']) {
      await click(part(large, 'previous'));
      await expectShowing(strip, shown);
    }
    large.goTo(9);
    large.goTo(7);
    await click(part(strip, 'previous'));
    await expectShowing(strip, '4 5 6 7');
  });

  it('keeps the current slide in view when the columns change', async () => {
    const [, strip] = await gallery('', 8);
    await click(strip.slides[6]);
    strip.columns = '2';
    await expectShowing(strip, '6 7');
  });

  it('stays between pages with snap="none"', async () => {
    const [large, strip] = await gallery('snap="none"', 0);
    await drag([500, 200], -230);
    await settle(strip);
    const { start } = spans(strip)[0];
    await click(strip.slides[3]);
    await settle(strip);
    expect([large.index, Math.round(spans(strip)[0].start)]).to.eql([3, Math.round(start)]);
  });

  it('still centres a slide with centered', async () => {
    const [, strip] = await gallery('centered', 5);
    await click(strip.slides[4]);
    await expectShowing(strip, '2 3 4 5 6');
  });
});
