import { expect } from '@open-wc/testing';
import { openPage } from '../../support/document.js';
import { boxes, frames, mount, times, until } from '../../support/page.js';
import { dots, expectShowing, groupOf, showing } from '../../support/screen.js';

const styled = (css, attributes, slides) =>
  mount(`<style>${css}</style><image-slider ${attributes}>${slides}</image-slider>`);

describe('slides that a stylesheet hides', () => {
  it('are no slides while a class hides them', async () => {
    const element = await styled('.off{display:none}', 'columns="2"', boxes(6));
    const toggle = () => [0, 2, 3].forEach((at) => element.children[at].classList.toggle('off'));
    toggle();
    await until(() => element.slides.length === 3);
    await expectShowing(element, '1 4');
    expect(dots(element)).to.have.length(2);
    toggle();
    await until(() => dots(element).length === 3);
    await expectShowing(element, '0 1');
  });

  for (const [hidden, left] of [
    ['*', 0],
    [':not(:first-child)', 1],
  ]) {
    const rule = `image-slider:not(.ready) > ${hidden} {display:none}`;

    it(`keep the index for when the page is ready: ${hidden}`, async () => {
      const element = await styled(rule, 'index="2"', boxes(4));
      await until(() => element.slides.length === left);
      element.className = 'ready';
      await until(() => element.slides.length === 4);
      await expectShowing(element, '2');
    });

    it(`can be gone to as the page shows them: ${hidden}`, async () => {
      const element = await styled(rule, '', boxes(4));
      await until(() => element.slides.length === left);
      element.className = 'ready';
      element.goTo(3);
      await until(() => element.slides.length === 4);
      await expectShowing(element, '3');
    });
  }

  it('come back when all were hidden, by a rule on an ancestor', async () => {
    const element = await styled('.none div{display:none}', '', boxes(3));
    for (const count of [0, 3]) {
      element.parentElement.classList.toggle('none');
      await until(() => element.slides.length === count);
    }
    await expectShowing(element, '0');
  });

  it('are forgotten when they are removed', async () => {
    const element = await styled(
      '.off{display:none}',
      '',
      `<div class="off" data-name="a">a</div>${boxes(2)}`,
    );
    await until(() => element.slides.length === 2);
    const hidden = element.firstElementChild;
    hidden.remove();
    await frames();
    hidden.className = '';
    element.append(hidden);
    await until(() => element.slides.length === 3);
  });

  it('follow a media query both ways', async () => {
    const { iframe, slider, loadScript } = await openPage(
      `<style>@media (max-width:500px){[data-name="0"]{display:none}}</style><image-slider>${boxes(4)}</image-slider>`,
      { width: 400 },
    );
    await loadScript();
    expect([showing(slider), dots(slider).length]).to.eql(['1', 3]);
    for (const [width, count] of [
      [700, 4],
      [400, 3],
    ]) {
      iframe.style.width = `${width}px`;
      await until(() => dots(slider).length === count);
    }
  });

  it('are all found at once in a long list', async () => {
    const element = await styled('.few > :not(:nth-child(100n)){display:none}', 'overlay', boxes(1000));
    element.className = 'few';
    await frames(4);
    expect([element.slides.length, showing(element)]).to.eql([10, '99']);
    element.className = '';
    await until(() => element.slides.length === 1000);
    await frames();
    expect(element.slides.filter(groupOf)).to.have.length(3);
  });

  for (const rule of [':not(:state(near))', ':not(:state(current))', ':state(error)']) {
    it(`stay slides under ${rule}`, async () => {
      const slides = times(
        6,
        (n) =>
          `<slider-slide data-name="${n}" ${n === 1 ? 'src="/images/x/broken" alt=""' : ''}>${n}</slider-slide>`,
      );
      const element = await styled(`slider-slide${rule}{display:none}`, '', slides);
      await frames(6);
      element.goTo(4);
      await expectShowing(element, '4');
      expect(element.slides).to.have.length(6);
    });
  }
});
