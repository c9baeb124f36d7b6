// Everyday client jobs, each in markup and CSS alone, with no selector that the reference does not list.
import { expect } from '@open-wc/testing';
import { expectAccessible } from './support/axe.js';
import { openPage } from './support/document.js';
import { click, hover, press, unhover } from './support/input.js';
import { fakeTime, frames, mount, stage, times, until } from './support/page.js';
import { dots, expectShowing, focused, part, parts, rect, screenshot, settle } from './support/screen.js';

const PHOTO = '/photos/espresso.jpg';
const photo = (name, attributes = '') =>
  `<slider-slide data-name="${name}" src="${PHOTO}" alt="Photo ${name}" ${attributes}></slider-slide>`;
const isShown = (element) => element.checkVisibility({ visibilityProperty: true, opacityProperty: true });

/** Gives a function that tells what has been written to the page from now on, but for a slider's own `index`. */
function watchWrites(root) {
  const writes = [];
  const note = ({ type, target, attributeName }) =>
    attributeName !== 'index' && writes.push(`${attributeName ?? type} of ${target.nodeName}`);
  new MutationObserver((records) => records.forEach(note)).observe(root, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  return () => writes;
}

/** As `mount`, and notes what the elements write to the page from their start. */
async function show(markup) {
  const mounted = mount(markup);
  const writes = watchWrites(stage);
  return { element: await mounted, writes };
}

describe('an everyday design', () => {
  it('a shop gallery has a column of thumbnails on desktops and dots on phones, and a colour hides slides', async () => {
    const { page, slider, iframe, loadScript } = await openPage(
      `<style>
        body:has(:checked) .blue { display: none }
        image-slider { --slider-aspect-ratio: 2 }
      </style>
      <label><input type="checkbox"> Red only</label>
      <image-slider aria-label="Coat" pagination="dots md:thumbnails" pagination-side="bottom md:start">
        ${photo(0)}${photo(1, 'class="blue"')}${photo(2, 'class="blue"')}<video data-name="3" poster="${PHOTO}"></video>${photo(4)}
      </image-slider>`,
      { width: 790 },
    );
    const writes = watchWrites(page.body);
    await loadScript();
    expect(dots(slider).indexOf(part(slider, 'dot-video'))).to.equal(3);
    expect(rect(dots(slider)[4]).right).to.be.at.most(rect(slider.slides[0]).left);
    await click(part(slider, 'dot-video'));
    await expectShowing(slider, '3');

    await click(page.querySelector('input'));
    await until(() => parts(slider, 'thumbnail').length === 3);
    await expectShowing(slider, '3');
    expect([part(slider, 'dot-current'), dots(slider)[1]]).to.eql([
      part(slider, 'dot-video'),
      part(slider, 'dot-video'),
    ]);

    part(slider, 'dot-current').focus();
    iframe.style.width = '390px';
    await until(() => !part(slider, 'thumbnail'));
    await expectShowing(slider, '3');
    expect([dots(slider).length, dots(slider).indexOf(focused(page)), writes()]).to.eql([3, 1, []]);
    expect(rect(dots(slider)[0]).top).to.be.at.least(rect(slider.slides[1]).bottom);
  });

  it('a listing of 48 links has five small dots, arrows on hover, and no arrow at an end', async () => {
    const card = (n) =>
      `<a href="#stay-${n}"><image-slider aria-label="Stay ${n}" overlay arrows="hover" max-dots="5">${times(7, photo)}</image-slider>Stay ${n}</a>`;
    const { element, writes } = await show(
      `<style>
        .listing { display: grid; grid-template-columns: 1fr 1fr; gap: 20px; --slider-dot-size: 6px; --slider-dot-gap: 6px; --slider-duration: 0s }
        .listing image-slider::part(disabled) { visibility: hidden }
      </style><div class="listing">${times(48, card)}</div>`,
    );
    const arrows = () => ['previous', 'next'].filter((name) => isShown(part(element, name))).join();
    await until(() => element.shadowRoot);
    await settle(element);
    expect([arrows(), dots(element).length, rect(dots(element)[1]).width]).to.eql(['', 5, 12]);
    expect(rect(dots(element)[0]).bottom).to.be.below(rect(element.slides[0]).bottom);
    await hover(element);
    await until(() => arrows() === 'next');
    await click(dots(element)[3]);
    await click(part(element, 'next'));
    await until(() => arrows() === 'previous,next');
    for (const _ of [5, 6, 'once too often']) await click(part(element, 'next'));
    expect([element.index, isShown(part(element, 'next')), location.hash]).to.eql([6, false, '']);
    await unhover();
    await press(' ');
    await frames(5);
    expect(scrollY).to.equal(0);
    await press('ArrowLeft');
    expect([element.index, location.hash]).to.eql([5, '']);

    const last = [...stage.querySelectorAll('image-slider')].at(-1);
    last.scrollIntoView();
    await until(() => last.shadowRoot);
    await click(part(last, 'next'));
    await expectShowing(last, '1');
    expect(writes()).to.eql([]);
  });

  it('a hero has named tabs, each with a line that fills', async () => {
    const clock = fakeTime();
    const { element, writes } = await show(
      `<image-slider aria-label="Walks" pagination="labels" autoplay wrap effect="fade" hold-on="none">
        ${['Summits', 'Ridges', 'Meadows'].map((label, at) => photo(at, `label="${label}"`)).join('')}
      </image-slider>`,
    );
    await click(dots(element)[2]);
    clock.tick(2500);
    element.hold();
    await expectShowing(element, '2');
    const shares = parts(element, 'bar').map((bar) =>
      Math.round((10 * rect(bar).width) / rect(bar.parentElement).width),
    );
    expect([dots(element).map(({ innerText }) => innerText.trim()), shares, writes()]).to.eql([
      ['Summits', 'Ridges', 'Meadows'],
      [0, 0, 5],
      [],
    ]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`a shelf has the page's own buttons, and a card that grows lies above both its neighbours, ${dir}`, async () => {
      const button = (action) =>
        `<slider-button for="shelf" action="${action}" class="size-10 dim">${action}</slider-button>`;
      const { element, writes } = await show(
        `<style>
          .size-10 { padding: 10px } .dim:state(disabled) { opacity: 0.3 }
          #shelf > a { height: 100px; color: #000; background: #fff }
          #shelf > a:is(:hover, :focus) { scale: 1.5; background: #0f0 }
        </style>
        <div dir="${dir}"><h2>New in ${button('previous')}${button('next')}</h2>
        <image-slider id="shelf" aria-label="New in" columns="3" arrows="none" pagination="dots @500:none">
          ${times(6, (n) => `<a href="#a" data-name="${n}">Card ${n}</a>`)}
        </image-slider></div>`,
      );
      const buttons = [...stage.querySelectorAll('slider-button')];
      const opacities = () => buttons.map((each) => +getComputedStyle(each).opacity);
      expect([opacities(), rect(element).height]).to.eql([[0.3, 1], 100]);
      await expectAccessible(stage);
      await click(buttons[1]);
      await expectShowing(element, '3 4 5');
      expect(opacities()).to.eql([1, 0.3]);

      const card = element.slides[4];
      for (const raise of [() => hover(card), () => unhover().then(() => card.focus())]) {
        await raise();
        const colourAt = await screenshot();
        const { left, right } = rect(card);
        expect([left + 8, right - 8].map((x) => colourAt(x, rect(element).top + 70))).to.eql([
          [0, 255, 0],
          [0, 255, 0],
        ]);
      }
      stage.style.width = '390px';
      await until(() => dots(element).length === 2);
      expect([element.index, focused(), writes()]).to.eql([3, card, ['style of MAIN']]);
    });
  }

  it('centred testimonials bring in the neighbour that is clicked', async () => {
    const { element, writes } = await show(
      `<image-slider aria-label="Reviews" columns="3" centered wrap tap="select" arrows="none">
        ${times(5, (n) => `<blockquote data-name="${n}" style="height:80px">Review ${n}</blockquote>`)}
      </image-slider>`,
    );
    for (const [neighbour, shown] of [
      [4, '3 4 0'],
      [0, '4 0 1'],
      [1, '0 1 2'],
    ]) {
      await click(element.slides[neighbour]);
      await expectShowing(element, shown);
    }
    await frames();
    expect(writes()).to.eql([]);
    await expectAccessible(stage);
  });
});
