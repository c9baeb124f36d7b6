// The lightbox and the thumbnails show what the page shows.
import { expect } from '@open-wc/testing';
import { imageFolder } from '../../support/images.js';
import { click, press } from '../../support/input.js';
import {
  article,
  counterOf,
  dialogOf,
  largeOf,
  picturesLoaded,
  rest,
  shown,
} from '../../support/lightbox.js';
import { frames, slider, until } from '../../support/page.js';
import { part, parts, rect, screenshot } from '../../support/screen.js';

// Closing takes its entry in the history back, a moment later.
afterEach(() => frames(6));

const CLIP = '/test/browser/support/minute.webm';
const thumbnailsOf = (element) =>
  parts(element.shadowRoot.querySelector('slider-pagination'), 'thumbnail') as HTMLImageElement[];
const drawingOf = (element) =>
  [...dialogOf(element).querySelectorAll('[role=img]')]
    .find((each) => rect(each).left < innerWidth / 2 && rect(each).right > innerWidth / 2)
    ?.shadowRoot.querySelector('svg');
const colourAt = async (element, across = 0.5) => {
  const { left, top, width, height } = rect(element);
  return [...(await screenshot())(Math.round(left + width * across), Math.round(top + height / 2))].slice(
    0,
    3,
  );
};

describe("a slide's picture", () => {
  it('is the largest that is displayed, also when the theme changes', async () => {
    const { path } = imageFolder();
    const element = await slider(
      'lightbox pagination="thumbnails"',
      `<div><img src="${path}/badge" alt="New" width="30" height="30">
        <img src="${path}/light" data-full="${path}/large-light" alt="Plan" width="300" height="200" style="display:none">
        <img src="${path}/dark" alt="Plan" width="300" height="200"></div>
      <picture><source media="(min-width: 1px)" srcset="${path}/chosen"><img src="${path}/other" alt="Room"></picture>`,
    );
    const [, light, dark] = element.querySelectorAll('img');
    const files = () => thumbnailsOf(element).map(({ srcset, src }) => (srcset || src).split('/').pop());
    await until(() => dark.complete && `${files()}` === 'dark,chosen');
    await click(dark);
    await shown(element, 'dark');
    [light.style.display, dark.style.display] = ['', 'none'];
    await until(() => files()[0] === 'light');
  });

  it('may be a video or a drawing, and a map is passed over', async () => {
    const { path } = imageFolder();
    const element = await slider(
      'lightbox',
      `<img src="${path}/room" alt="Room">
      <iframe title="Map" srcdoc="Map"></iframe>
      <video controls preload="none" poster="${path}/poster"><source src="${CLIP}" type="video/webm"></video>
      <p><svg viewBox="0 0 1 1" width="20"></svg> Words with an icon</p>
      <figure><svg viewBox="0 0 4 3" aria-label="Plan"><path d="M0 0h4v3H0z" fill="#00f"/></svg></figure>`,
    );
    await picturesLoaded(element);
    await click(element.slides[0]);
    await shown(element, 'room');
    expect(counterOf(element)).to.equal('1 / 3');
    await press('ArrowRight');
    await shown(element, 'minute.webm');
    expect([element.index, largeOf(element).controls]).to.eql([2, true]);
    await press('ArrowRight');
    await rest(element);
    expect([element.index, Math.round(rect(drawingOf(element)).height)]).to.eql([
      4,
      Math.min(innerHeight, innerWidth * 0.75),
    ]);
    expect(await colourAt(drawingOf(element))).to.eql([0, 0, 255]);
  });
});

describe("an article's pictures", () => {
  it('do not count an emoji, unless it leads to a large one', async () => {
    const { element } = await article(
      '',
      (
        path,
      ) => `<p>Fine <img src="${path}/smile" alt=":)" style="height:1em"></p><img src="${path}/photo" alt="Photo">
        <a href="${path}/large.png"><img src="${path}/icon" alt="Large" style="height:1em"></a>`,
    );
    element.openLightbox();
    await shown(element, 'photo');
    expect(counterOf(element)).to.equal('1 / 2');
  });

  it('may be a Mermaid diagram, which keeps its colours and its arrows, and zooms', async () => {
    const diagram = await (await fetch('/test/browser/support/mermaid.svg')).text();
    const { element } = await article('selector=".mermaid"', () => `<pre class="mermaid">${diagram}</pre>`);
    const original = element.querySelector('svg');
    const box = '.node :is(rect, path)';
    const colour = await colourAt(original.querySelector(box), 0.06);
    await click(original.querySelector(box));
    await until(() => dialogOf(element));
    await rest(element);
    const copy = drawingOf(element);
    expect([Math.round(rect(copy).width), await colourAt(copy.querySelector(box), 0.06)]).to.eql([
      innerWidth,
      colour,
    ]);
    const [, arrow] = /#([^")]+)/.exec(getComputedStyle(copy.querySelector('[marker-end]')).markerEnd);
    expect(copy.getElementById(arrow).localName).to.equal('marker');
    await press('+');
    await rest(element);
    expect(Math.round(rect(copy).width)).to.equal(innerWidth * 2);
  });

  it("may be a drawing on a dark page, in the page's colours and with its symbols, as is its thumbnail", async () => {
    const plan = `<svg class="plan" viewBox="0 0 3 2" width="300"><path d="M0 0h1v2H0z"/><use href="#wall" x="2"/></svg>`;
    const { element } = await article(
      'selector=".plan" lightbox-tools="thumbnails"',
      () => `<style>.night { background: #123; color: #fd8 } .night .plan { fill: currentColor } .night use { fill: #0f0 }</style>
        <svg width="0" height="0"><symbol id="wall"><path d="M0 0h1v2H0z"/></symbol></svg><div class="night">${plan}${plan}</div>`,
    );
    element.openLightbox();
    await until(() => dialogOf(element) && thumbnailsOf(element)[0]?.naturalWidth);
    await rest(element);
    for (const shown of [drawingOf(element), thumbnailsOf(element)[0]]) {
      const colours = [await colourAt(shown, 0.2), await colourAt(shown), await colourAt(shown, 0.8)];
      expect(colours.join(' ')).to.equal('255,221,136 17,34,51 0,255,0');
    }
  });
});

it("frames another site under the page's own referrer policy", async () => {
  const { element } = await article(
    '',
    (path) => `<img src="${path}/a" data-embed="${path}/page" alt="Tour">`,
  );
  element.openLightbox();
  await until(() => part(element, 'lightbox')?.querySelector('iframe'));
  expect(dialogOf(element).querySelector('iframe').referrerPolicy).to.equal('');
});
