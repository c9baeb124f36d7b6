import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, press } from '../../support/input.js';
import { boxes, mount, record, stage } from '../../support/page.js';
import { dots, focused, part } from '../../support/screen.js';

const links = (count) => boxes(count, (n) => `<a href="#to-${n}" tabindex="0">Link ${n}</a>`);
const nameOfFocus = () => focused().ariaLabel ?? focused().textContent;

async function between(attributes, slides = links(5)) {
  const element = await mount(
    `<button>Before</button><image-slider aria-label="Test" ${attributes}>${slides}</image-slider><button>After</button>`,
  );
  stage.firstElementChild.focus();
  return element;
}

describe('keys', () => {
  it('move while focus is in the slider, and never from outside', async () => {
    const element = await between('');
    const changes = record(element, 'slider-change');
    await press('ArrowRight');
    await press('Tab');
    for (const key of ['ArrowRight', 'End', 'ArrowLeft', 'Home']) await press(key);
    await press('ArrowRight', 'Shift');
    expect(changes.map(({ index, cause }) => `${index} ${cause}`)).to.eql(
      [1, 4, 3, 0].map((index) => `${index} keyboard`),
    );
  });

  it('move focus along the pagination', async () => {
    const element = await between('', boxes(30));
    dots(element)[0].focus();
    for (const [key, page] of [
      ['ArrowRight', 2],
      ['End', 30],
      ['ArrowRight', 30],
      ['ArrowLeft', 29],
      ['Home', 1],
    ]) {
      await press(key);
      expect([nameOfFocus(), element.index]).to.eql([`Page ${page} of 30`, page - 1]);
    }
  });

  it('edit a field, and leave the slide', async () => {
    const element = await between(
      'index="1"',
      boxes(3, () => '<center><input></center>'),
    );
    const field = element.slides[1].querySelector('input');
    await click(field);
    await sendKeys({ type: 'bd' });
    for (const key of ['ArrowLeft', 'c', 'Home', 'a', 'End', 'e']) await press(key);
    expect([field.value, element.index]).to.eql(['abcde', 1]);
  });

  it('are not taken from a handler that used them, nor from an inner slider', async () => {
    const outer = await between(
      '',
      boxes(2, () => `<button>Tab</button><image-slider>${boxes(2)}</image-slider>`),
    );
    const [button, inner] = outer.slides[0].children;
    button.addEventListener('keydown', (event) => event.preventDefault());
    for (const target of [button, part(inner, 'next'), part(inner, 'next')]) {
      target.focus();
      await press('ArrowRight');
    }
    expect([outer.index, inner.index]).to.eql([0, 1]);
  });
});
