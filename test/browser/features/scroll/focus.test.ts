import { expect } from '@open-wc/testing';
import '../../../../src/features/scroll/index.js';
import { drag, press } from '../../support/input.js';
import { boxes, frames, slider, until } from '../../support/page.js';
import { focused, part, rect, settle } from '../../support/screen.js';

const cards = boxes(8, (n) => `<a href="#${n}">${n}</a>`);

describe('keyboard focus in a leading slide that is partly out of view', () => {
  for (const [attributes, moveOn, before] of [
    ['snap="none"', () => drag([400, 60], -80), 'previous'],
    ['ticker speed="30"', (element) => until(() => element.position > 0.15), 'play'],
  ] as const) {
    it(`brings it into view: ${attributes}`, async () => {
      const element = await slider(`columns="3" ${attributes}`, cards);
      const link = element.querySelector('a');
      await moveOn(element);
      await settle(element);
      expect(rect(link).right).to.be.below(rect(element).left);
      part(element, before).focus();
      await press('Tab');
      await frames();
      await settle(element);
      expect([focused(), Math.round(rect(link).left)]).to.eql([link, rect(element).left]);
    });
  }
});
