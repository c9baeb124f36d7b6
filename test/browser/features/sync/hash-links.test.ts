import { expect } from '@open-wc/testing';
import '../../../../src/features/sync/index.js';
import { click, press } from '../../support/input.js';
import { rest } from '../../support/lightbox.js';
import { frames, mount, once, slider, stage, times, until } from '../../support/page.js';

const slides = (prefix) =>
  times(4, (n) => `<p id="${prefix}${n}" style="height:100px"><b id="in-${prefix}${n}">${n}</b></p>`);
const page = (more = '') =>
  mount(`<a href="#a1">One</a> <a href="#a2">Two</a> <a href="#in-a3">Inside</a>
    <image-slider id="main" hash>${slides('a')}</image-slider>${more}`);
const follow = (at) => click(stage.querySelectorAll('a')[at]);

async function back() {
  const changed = once(window, 'hashchange');
  history.back();
  await changed;
  await frames();
}

describe('hash, with links to slides', () => {
  afterEach(() => history.replaceState(null, '', location.href.split('#')[0]));

  for (const [kind, more] of [
    ['alone', ''],
    ['with a follower', `<image-slider sync="main" hash>${slides('b')}</image-slider>`],
  ]) {
    it(`leaves each link its history entry and its fragment: ${kind}`, async () => {
      history.pushState(null, '', '#start');
      const element = await page(more);
      for (const at of [0, 1, 2]) await follow(at);
      await frames();
      expect([location.hash, element.index]).to.eql(['#in-a3', 3]);
      await back();
      expect([location.hash, element.index]).to.eql(['#a2', 2]);
      await back();
      expect([location.hash, element.index]).to.eql(['#a1', 1]);
      await back();
      expect(location.hash).to.equal('#start');
    });
  }

  it('leaves its entry to a link that wakes a far slider', async () => {
    const sheet = Object.assign(document.createElement('link'), {
      rel: 'stylesheet',
      href: '/src/style.css',
    });
    await once(stage.parentNode.appendChild(sheet), 'load');
    history.pushState(null, '', '#start');
    const element = await mount(`<a href="#a2">Two</a><div style="height:4000px"></div>
      <image-slider aria-label="Far" hash>${slides('a')}</image-slider>`);
    const slept = !element.shadowRoot;
    await follow(0);
    sheet.remove();
    expect([slept, location.hash, element.index]).to.eql([true, '#a2', 2]);
    await back();
    expect(location.hash).to.equal('#start');
  });

  it('writes the slide for a link that the page has cancelled', async () => {
    const element = await page();
    stage.querySelector('a').onclick = () => false;
    await follow(0);
    await until(() => location.hash === '#a1');
    expect(element.index).to.equal(1);
  });

  it("leaves a lightbox's fragment alone, and catches up when that has gone", async () => {
    const photos = times(
      4,
      (n) => `<img id="a${n}" src="/photos/espresso.jpg" alt="" width="600" height="400">`,
    );
    const element = await slider('hash lightbox', photos);
    element.next();
    element.openLightbox();
    await until(() => location.hash === '#view=a1');
    await rest(element);
    await press('ArrowRight');
    await until(() => location.hash === '#view=a2');
    await press('Escape');
    await until(() => location.hash === '#a2');
    await frames();
    expect(element.index).to.equal(2);
  });
});
