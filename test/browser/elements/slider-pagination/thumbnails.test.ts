import { expect } from '@open-wc/testing';
import '../../../../src/features/embeds/index.js';
import { imageFolder } from '../../support/images.js';
import { press } from '../../support/input.js';
import { mount, slider, times, until } from '../../support/page.js';
import { dots, part, parts, rect } from '../../support/screen.js';

const BLANK = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const PHOTO = '<img src="/photos/espresso.jpg" alt="" width="600" height="400">';
const filesOf = (element) =>
  parts(element, 'thumbnail').map((image) => (image.naturalWidth ? image.currentSrc.split('/').at(-1) : ''));

describe('thumbnails', () => {
  it('show the picture that a lazy loader has moved aside', async () => {
    const { path } = imageFolder();
    const element = await slider(
      'pagination="thumbnails"',
      `<img src="${BLANK}" data-lazy-src="${path}/0.jpg" alt=""><img data-src="${path}/1.jpg" alt="">
      <img src="${BLANK}" data-srcset="${path}/2.jpg 200w, ${path}/large.jpg 2000w" alt="">
      <img src="${path}/3.jpg" srcset="${BLANK}" alt=""><video data-poster="${path}/4.jpg"></video>`,
    );
    await until(() => filesOf(element).every(Boolean));
    expect(filesOf(element)).to.eql(['0.jpg', '1.jpg', '2.jpg', '3.jpg', '4.jpg']);
  });

  it('follow a picture that the page changes', async () => {
    const { path } = imageFolder();
    const element = await slider(
      'pagination="thumbnails"',
      times(2, (n) => `<div><img data-src="${path}/${n}.jpg" alt=""></div>`),
    );
    element.querySelector('img').dataset.src = `${path}/red.jpg`;
    await until(() => filesOf(element).join() === 'red.jpg,1.jpg');
  });

  for (const [side, across] of [
    ['bottom', 'height'],
    ['start', 'width'],
  ]) {
    it(`measure --slider-thumbnail-size across a strip at the ${side}`, async () => {
      const element = await slider(
        `pagination="thumbnails" pagination-side="${side}" style="--slider-thumbnail-size:90px"`,
        PHOTO.repeat(3),
      );
      expect(rect(part(element, 'thumbnail'))[across]).to.equal(90);
    });
  }

  it("show a player component's poster with a badge, and no badge for an empty address", async () => {
    const element = await slider(
      'pagination="thumbnails"',
      `<any-player src="/film.m3u8" poster="/photos/espresso.jpg"></any-player>
      <slider-slide src="/photos/fig-bowl.jpg" alt="" embed=""></slider-slide>
      <img src="/photos/galaxies.jpg" alt="" data-embed="">`,
    );
    expect(
      dots(element).map((dot) => [
        dot.querySelector('img')?.getAttribute('src'),
        dot.part.contains('dot-video'),
      ]),
    ).to.eql([
      ['/photos/espresso.jpg', true],
      ['/photos/fig-bowl.jpg', false],
      ['/photos/galaxies.jpg', false],
    ]);
  });

  it('have a badge for a video or an embed, and parts that the page can style', async () => {
    const element = await mount(
      `<style>image-slider::part(thumbnail) { opacity: 0.5 } image-slider::part(dot-video) { order: 1 }</style>
      <image-slider pagination="thumbnails">${PHOTO}<div><video poster="/photos/espresso.jpg"></video></div>
      <slider-slide src="/photos/espresso.jpg" alt="" embed="/player.html"></slider-slide></image-slider>`,
    );
    expect(
      dots(element).map((dot) => [
        getComputedStyle(dot).order,
        getComputedStyle(dot, '::after').width === '20px',
      ]),
    ).to.eql([
      ['0', false],
      ['1', true],
      ['1', true],
    ]);
    expect(getComputedStyle(part(element, 'thumbnail')).opacity).to.equal('0.5');
  });

  it('show the label of a slide that has no picture', async () => {
    const element = await slider(
      'pagination="thumbnails"',
      `${PHOTO}<p label="Plan">a</p><p aria-label="Map">b</p><p>c</p>`,
    );
    expect(dots(element).map(({ innerText }) => innerText.trim())).to.eql(['', 'Plan', 'Map', '4']);
    expect(dots(element)[2].ariaLabel).to.equal('Map');
  });

  it('line up with the slider as a column, and keep focus within the window', async () => {
    const element = await slider(
      `pagination="thumbnails" pagination-side="start" style="height:${innerHeight * 1.5}px"`,
      times(30, () => PHOTO),
    );
    const first = rect(dots(element)[0]);
    expect([first.left, first.top]).to.eql([rect(element).left, rect(element).top]);
    dots(element)[0].focus();
    await press('End');
    await until(() => rect(dots(element)[29]).bottom <= innerHeight + 1);
    await press('Home');
    await until(() => rect(dots(element)[0]).top >= -1);
  });
});
