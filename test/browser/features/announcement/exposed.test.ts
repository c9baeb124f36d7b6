import { expect } from '@open-wc/testing';
import '../../../../src/features/data/index.js';
import { click } from '../../support/input.js';
import { boxes, fakeTime, frames, slider } from '../../support/page.js';
import { dots, part, speech } from '../../support/screen.js';

describe('only what is exposed is said', () => {
  for (const markup of [
    '<h2><span aria-hidden="true">★★★</span> Boats</h2>',
    '<h2 aria-hidden="true">Decor</h2><h2>Boats</h2>',
    '<div aria-hidden="true"><figcaption>Decor</figcaption></div><h2>Boats</h2>',
    '<div inert><h2>Decor</h2></div><h2>Boats</h2>',
    '<img aria-hidden="true" alt="Decor"><img role="presentation" alt="Decor"><img alt="Boats">',
    '<h2>Bo<b>ats</b><i hidden>Decor</i><i style="display:none">Decor</i><style>i{}</style></h2>',
    '<h2 aria-label="Boats"><i aria-hidden="true">B</i><i aria-hidden="true">oats</i></h2>',
    '<h2><i aria-hidden="true">★</i></h2><h3 aria-hidden="false">Boats</h3>',
  ]) {
    it(markup, async () => {
      const element = await slider('pagination="thumbnails"', `${boxes(1)}<div>${markup}</div>`);
      expect(dots(element)[1].ariaLabel).to.equal('Boats, 2 of 2');
      await click(part(element, 'next'));
      expect(speech(element).textContent).to.equal('Boats, 2 of 2');
    });
  }
});

describe('a slide that comes late', () => {
  async function movedToEmpty() {
    const element = await slider('slide-count="9"', '<h2 data-index="0" style="height:100px">First</h2>');
    const time = fakeTime();
    await click(part(element, 'next'));
    const arrive = async () => {
      element.insertAdjacentHTML('beforeend', '<h2 data-index="1">Boats</h2>');
      await frames();
    };
    return { element, time, arrive };
  }

  it('is waited for, and said once', async () => {
    const { element, time, arrive } = await movedToEmpty();
    time.tick(300);
    expect(speech(element).textContent).to.equal('');
    await arrive();
    expect(speech(element).textContent).to.equal('Boats, 2 of 9');
    time.tick(2000);
    element.requestUpdate();
    await frames();
    expect(speech(element).textContent).to.equal('');
  });

  it('follows its position when it takes long', async () => {
    const { element, time, arrive } = await movedToEmpty();
    time.tick(600);
    expect(speech(element).textContent).to.equal('2 of 9');
    await arrive();
    expect(speech(element).textContent).to.equal('Boats, 2 of 9');
  });

  it('is not said once a script has moved on', async () => {
    const { element, time, arrive } = await movedToEmpty();
    element.goTo(0);
    await arrive();
    time.tick(600);
    expect(speech(element).textContent).to.equal('');
  });
});
