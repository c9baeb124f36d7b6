import { expect } from '@open-wc/testing';
import '../../../../src/features/nested/index.js';
import { click } from '../../support/input.js';
import { boxes, frames, mount, stage, until } from '../../support/page.js';
import { expectShowing, focused } from '../../support/screen.js';

const fields = (count, required) =>
  boxes(count, (n) => `<input name="f${n}" ${required.includes(n) ? 'required' : ''}>`);
const form = (slides, attributes = '', before = '') =>
  mount(
    `<form onsubmit="return false">${before}<image-slider ${attributes}>${slides}</image-slider><button>Send</button></form>`,
  );

describe('an invalid field in a slide that is out of view', () => {
  for (const [kind, slides, attributes, wanted] of [
    ['the first of several', fields(5, [2, 4]), '', 2],
    ['far along a long list', fields(80, [60, 70]), '', 60],
    ['in a wrapper', `<div>${fields(5, [2, 4])}</div>`, 'slide-selector="[data-name]"', 2],
  ]) {
    it(`comes into view with focus on submitting: ${kind}`, async () => {
      const element = await form(slides, attributes);
      await click(stage.querySelector('button'));
      await until(() => element.index === wanted);
      await expectShowing(element, `${wanted}`);
      expect(focused().name).to.equal(`f${wanted}`);
    });
  }

  it('does so for reportValidity(), and not for checkValidity()', async () => {
    const element = await form(fields(5, [2]));
    stage.firstChild.checkValidity();
    await frames();
    await expectShowing(element, '0');
    stage.firstChild.reportValidity();
    await expectShowing(element, '2');
  });

  it('waits for an earlier field outside the slider', async () => {
    const element = await form(fields(5, [2]), '', '<input name="first" required>');
    await click(stage.querySelector('button'));
    await expectShowing(element, '0');
    expect(focused().name).to.equal('first');
  });
});
