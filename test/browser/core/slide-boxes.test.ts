import { expect } from '@open-wc/testing';
import { openPage } from '../support/document.js';
import { clickAt, drag, middleOf } from '../support/input.js';
import { imageFolder } from '../support/images.js';
import { boxes, frames, slider, takeWarnings, times, until } from '../support/page.js';
import {
  dots,
  expectShowing,
  freeze,
  part,
  rect,
  screenshot,
  settle,
  showing,
  spans,
} from '../support/screen.js';

const photo = (width, height) =>
  `<img src="/photos/espresso.jpg" alt="" width="${width}" height="${height}" ${width < height ? 'style="aspect-ratio:2/3"' : ''}>`;
const edges = (element) => spans(element).flatMap(({ start, end }) => [Math.round(start), Math.round(end)]);

describe("a slide's box", () => {
  for (const slide of [
    '<div style="margin:0 12px">Card</div>',
    photo(600, 400).replace('<img', '<img style="margin:0 12px"'),
  ]) {
    it(`fits its column with its margins: ${slide.slice(0, 4)}>`, async () => {
      const element = await slider('columns="3" style="--slider-gap:0px"', slide.repeat(4));
      expect(edges(element)).to.eql([12, 188, 212, 388, 412, 588]);
    });
  }

  it('is no wider than its column', async () => {
    const element = await slider('', `<figure style="width:1024px">${photo(1024, 682)}</figure>`.repeat(2));
    expect(edges(element)).to.eql([0, 600]);
  });

  it('is filled by a captioned picture, so the arrows lie on it beside a portrait', async () => {
    const figure = (image) => `<figure>${image}<figcaption>Coffee</figcaption></figure>`;
    const { slider, loadScript } = await openPage(
      `<image-slider>${figure(photo(600, 400))}${figure(`<a href="#">${photo(600, 400)}</a>`)}${figure(photo(400, 600))}</image-slider>`,
    );
    await loadScript();
    for (const image of slider.querySelectorAll('img'))
      expect(rect(image).bottom).to.be.above(rect(part(slider, 'next')).bottom + 400);
  });

  const AVATAR = `<img src="/photos/espresso.jpg" alt="" width="40" height="40">`;
  const words = (at) => 'Some words. '.repeat(1 + at * 30);
  for (const [kind, attributes, css, content, size] of [
    [
      'a portrait beside a quote',
      '',
      'img{width:40px;height:40px}',
      (at) => `${AVATAR}<blockquote>${words(at)}</blockquote>`,
      [40, 40],
    ],
    [
      'a portrait in a link',
      '',
      '',
      (at) => `<blockquote>${words(at)}</blockquote><a href="#">${AVATAR} A guest</a>`,
      [40, null],
    ],
    [
      'photos in columns',
      'columns="2"',
      'img{height:90px}',
      (at) => `${AVATAR}<figcaption>${words(at)}</figcaption>`,
      [292, 90],
    ],
    [
      'photos with a ratio',
      'style="--slider-aspect-ratio:3"',
      '',
      (at) => `${AVATAR}<figcaption>${words(at)}</figcaption>`,
      [600, 200],
    ],
  ]) {
    it(`leaves a figure's picture its size beside a longer figure: ${kind}`, async () => {
      const { slider, loadScript } = await openPage(
        `<style>body{width:600px}${css}</style><image-slider ${attributes}>${times(3, (at) => `<figure>${content(at)}</figure>`)}</image-slider>`,
      );
      const measured = () => {
        const { width, height } = rect(slider.querySelector('img'));
        return [Math.round(width), size[1] && Math.round(height)];
      };
      expect(measured()).to.eql(size);
      await loadScript();
      expect(measured()).to.eql(size);
    });
  }

  it("leaves a gallery's own layout alone, and names slide-selector", async () => {
    const gallery = `<figure style="display:flex">${times(3, () => `<figure>${photo(100, 100)}</figure>`)}</figure>`;
    const { slider: plain } = await openPage(`<image-slider>${gallery}</image-slider>`);
    expect(new Set([...plain.querySelectorAll('img')].map((image) => rect(image).top)).size).to.equal(1);
    await slider('', gallery);
    expect(takeWarnings().join()).to.contain('slide-selector');
  });

  it('keeps a long caption clear of the arrows on a phone', async () => {
    const slide = `<slider-slide src="/photos/espresso.jpg" alt=""><p slot="caption">${'Some words. '.repeat(12)}</p></slider-slide>`;
    const { slider, loadScript } = await openPage(`<image-slider>${slide.repeat(2)}</image-slider>`, {
      width: 360,
    });
    await loadScript();
    const caption = rect(slider.querySelector('p'));
    expect(caption.left).to.be.above(rect(part(slider, 'previous')).right);
    expect(caption.right).to.be.below(rect(part(slider, 'next')).left);
  });

  for (const attributes of ['columns="2"', 'columns="3"', 'effect="cards"']) {
    it(`leaves a narrow slide's width to its caption on a phone: ${attributes}`, async () => {
      const slide =
        '<slider-slide src="/photos/espresso.jpg" alt=""><p slot="caption">A cup</p></slider-slide>';
      // Tall enough that the caption needs no scrollbar, which takes room in Firefox.
      const { slider, loadScript } = await openPage(
        `<image-slider ${attributes} style="--slider-aspect-ratio:1">${slide.repeat(5)}</image-slider>`,
        { width: 360 },
      );
      const [first] = slider.children;
      expect(getComputedStyle(first.firstChild).paddingLeft).to.equal('20px');
      await loadScript();
      expect(first.offsetWidth - first.firstChild.offsetWidth).to.be.closeTo(40, 1);
    });
  }

  it('does not show the card behind through its placeholder', async () => {
    const images = imageFolder();
    const red = '<div style="background:red"></div>';
    const element = await slider(
      'effect="cards"',
      `<slider-slide src="${images.path}/slow" alt=""></slider-slide>${red}`,
    );
    const [r, g] = (await screenshot())(rect(element.slides[0]).right - 20, middleOf(element.slides[0])[1]);
    expect(r).to.equal(g);
    await images.release();
  });

  it("keeps a script's picture in place of data-src, until data-src changes", async () => {
    const { path } = imageFolder();
    const element = await slider(
      '',
      times(3, (n) => `<img data-src="${path}/${n}" alt="" width="160" height="90">`),
    );
    const [image] = element.slides;
    await until(() => image.naturalWidth);
    image.src = `${path}/blue`;
    element.next();
    await settle(element);
    expect(image.src).to.contain('blue');
    image.dataset.src = `${path}/green`;
    await until(() => image.src.includes('green'));
  });

  it('has a strip of thumbnails that a mouse can drag', async () => {
    const element = await slider('pagination="thumbnails"', photo(600, 200).repeat(20));
    const before = rect(dots(element)[4]).left;
    await drag(middleOf(dots(element)[4]), -200);
    expect([Math.round(before - rect(dots(element)[4]).left), element.index]).to.eql([200, 0]);
    await clickAt(...middleOf(dots(element)[5]));
    expect(element.index).to.equal(5);
  });
});

describe('--slider-inset', () => {
  const INSET = '--slider-inset:100px;--slider-gap:20px';

  it('rests pages between the insets, and shows the neighbours through them', async () => {
    const element = await slider(`columns="2" style="${INSET}"`, 6);
    expect(edges(element)).to.eql([100, 290, 310, 500, 520, 710]);
    element.next();
    await expectShowing(element, '1 2 3 4');
    expect(element.visibleSlides).to.eql(element.slides.slice(2, 4));
  });

  for (const layout of ['', 'dir="rtl"', 'orientation="vertical"']) {
    it(`has no hole at any moment of a move across the seam ${layout}`, async () => {
      const element = await slider(
        `wrap ${layout} style="${INSET};height:400px;--slider-duration:60s;--slider-easing:linear"`,
      );
      await frames();
      expect(showing(element)).to.equal('4 0 1');
      element.previous();
      for (const share of [0.05, 0.3, 0.6, 0.95]) {
        await freeze(element, share);
        const row = spans(element);
        expect([row[0].start <= 20, row.at(-1).end >= row[0].length - 20]).to.eql([true, true]);
        row.slice(1).forEach(({ start }, at) => expect(start - row[at].end).to.be.closeTo(20, 1));
      }
    });
  }

  it('drags from a neighbour, and brings one in on a click', async () => {
    const element = await slider(`arrows="none" style="${INSET}"`);
    await drag([590, 60], -200);
    await expectShowing(element, '0 1 2');
    await clickAt(590, 60);
    expect(element.index).to.equal(2);
  });

  it('follows a change, and is not inherited by a slider in a slide', async () => {
    const element = await slider(
      'index="1"',
      boxes(3, () => `<image-slider>${boxes(1)}</image-slider>`),
    );
    element.style.cssText = INSET;
    await until(() => showing(element) === '0 1 2');
    expect(edges(element.slides[1].firstChild)).to.eql([0, 400]);
  });

  it('gives a shadow room', async () => {
    await slider(
      'style="--slider-inset:12px"',
      '<div style="height:100px;box-shadow:0 0 0 12px red"></div>'.repeat(2),
    );
    const colourAt = await screenshot();
    expect([colourAt(22, 30), colourAt(618, 30)]).to.eql([
      [255, 0, 0],
      [255, 0, 0],
    ]);
  });

  it('gives the page no sideways scrollbar', async () => {
    const { page, loadScript } = await openPage(
      `<style>body{margin:0}</style><image-slider wrap style="${INSET}">${boxes(6)}</image-slider>`,
    );
    const overflow = () => page.documentElement.scrollWidth - page.documentElement.clientWidth;
    const before = overflow();
    await loadScript();
    expect([before, overflow()]).to.eql([0, 0]);
  });
});
