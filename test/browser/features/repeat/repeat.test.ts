import { expect } from '@open-wc/testing';
import '../../../../src/features/repeat/index.js';
import '../../../../src/features/scroll/index.js';
import { expectAccessible } from '../../support/axe.js';
import { click, letGo, middleOf, press, pull } from '../../support/input.js';
import { frame, frames, mount, stage, times, until } from '../../support/page.js';
import { focused, rect } from '../../support/screen.js';

const show = (attributes = '', count = 3) =>
  mount(
    `<style>.logos > a { width: 50px; height: 40px } .logos > .wide { width: 70px }</style><button>Before</button>
    <image-slider class="logos" aria-label="Logos" ticker repeat hold-on="none" ${attributes} columns="auto" style="--slider-gap:10px">
      ${times(count, (n) => `<a id="logo-${n}" class="${n === 1 ? 'wide' : ''}" href="#to-${n}">${n}</a>`)}
    </image-slider><button>After</button>`,
  );

/** WebKit's animations may go on between two readings, so the boxes count only once they have been the same twice. */
function boxesAtOneMoment(element) {
  const read = () =>
    [...element.children]
      .filter((each) => each.checkVisibility({ visibilityProperty: true }))
      .map((each) => ({ ...rect(each).toJSON(), number: Number(each.textContent) }));
  let [before, now] = [read(), read()];
  while (JSON.stringify(before) !== JSON.stringify(now)) [before, now] = [now, read()];
  return now;
}

/** Fails unless the view is full, with the slides in order and at their own gap. */
function expectFull(element) {
  const view = rect(element);
  const seen = boxesAtOneMoment(element)
    .filter(({ left, right }) => right > view.left && left < view.right)
    .sort((a, b) => a.left - b.left);
  const count = element.slides.length;
  const step = element.dir === 'rtl' ? count - 1 : 1;
  expect(seen[0].left - view.left).to.be.below(11.5);
  expect(view.right - seen.at(-1).right).to.be.below(11.5);
  for (const [at, each] of seen.slice(1).entries()) {
    expect(each.left - seen[at].right).to.be.closeTo(10, 1.5);
    expect(each.number).to.equal((seen[at].number + step) % count);
  }
}

async function expectFullFor(element, count) {
  while (count--) {
    await frame();
    expectFull(element);
  }
}

describe('a ticker with repeat', () => {
  for (const [attributes, count] of [
    ['speed="900"', 3],
    ['speed="-900" dir="rtl"', 3],
    ['speed="900"', 1],
    ['speed="900" columns="5"', 2],
  ] as const) {
    it(`stays full with ${attributes} and ${count} slides, also when paused, dragged and moved`, async () => {
      const element = await show(attributes, count);
      if (attributes.includes('columns')) stage.querySelector('style').textContent = '';
      await until(() => element.position > 0);
      await expectFullFor(element, 25);
      element.pause();
      await expectFullFor(element, 2);
      await pull(middleOf(element), -230);
      await expectFullFor(element, 2);
      await letGo();
      await expectFullFor(element, 8);
      element.previous();
      await expectFullFor(element, 15);
      expect([element.slides.length, new Set(element.visibleSlides).size]).to.eql([
        count,
        element.visibleSlides.length,
      ]);
    });
  }

  it('has copies with no ids, no Tab stops and no voice, whose clicks reach the original', async () => {
    const element = await show();
    await until(() => element.position > 0.3);
    stage.querySelector('button').focus();
    const stops = [];
    for (let presses = 0; presses < 5; presses++) {
      await press('Tab');
      stops.push(focused().id || focused().ariaLabel || focused().textContent);
      expect(rect(focused()).left).to.be.at.least(rect(element).left - 1);
    }
    expect([...stops].sort()).to.eql(['After', element.labelPlay, 'logo-0', 'logo-1', 'logo-2']);
    expect(element.querySelectorAll('[id], a:not([aria-hidden=true])').length).to.equal(3);
    await expectAccessible(element);
    const clicked = [];
    element.slides[1].addEventListener('click', (event) => {
      event.preventDefault();
      clicked.push(event.target.id);
    });
    await click(element.querySelector('.wide:not([id])'));
    expect([clicked, location.hash]).to.eql([['logo-1'], '']);
  });

  it('follows its slides and its width, and takes its copies away', async () => {
    const element = await show();
    element.slides[2].remove();
    element.slides[0].title = 'New';
    await frames(4);
    expectFull(element);
    expect(element.querySelectorAll('[title]').length * 2).to.equal(element.children.length);
    stage.style.width = '40px';
    await until(() => element.children.length === 2);
    stage.style.width = '600px';
    await until(() => element.children.length > 2);
    element.repeat = false;
    await frames();
    expect(element.children.length).to.equal(2);
  });
});
