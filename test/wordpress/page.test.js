// What a reader gets where the slider meets WordPress's own shortcodes, styles and lightbox.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  block,
  gallery,
  ids,
  images,
  paragraph,
  photos,
  publish,
  query,
  slider,
  useSite,
} from './support/posts.js';
import { expectSlider, untilDrawn } from './support/visits.js';

useSite({ isInstalled: true });

const sizes = (slider) => [...slider.querySelectorAll('img')].map((each) => `${each.width}x${each.height}`);

it('keeps what lies between a lone shortcode and an enclosing one', async (test) => {
  const lone = `[image_slider ids="${ids()}" ratio="0"]`;
  const post = `${lone}\n\nOne\n\n${lone}\n\nTwo\n\n[image_slider]\nA <b>quote</b>\n\nAnother\n\n[gallery ids="${ids()}"]\n[/image_slider]\n\nThree`;
  const { of, visitor } = await expectSlider(test, publish(post), 4);
  const seen = await visitor.page.$$eval('.entry-content > *', (all) =>
    all.map((each) => each.querySelector('image-slider')?.slides.length ?? each.textContent),
  );
  assert.deepEqual(seen, [4, 'One', 4, 'Two', 6, 'Three']);
  assert.equal((await of(sizes))[0], '645x430');
});

it('fills the slides with a [gallery] and a small [caption], and enlarges them', async (test) => {
  const [{ id, url }] = photos;
  const small = `<a href="/?attachment_id=${id}" rel="attachment wp-att-${id}"><img class="size-medium wp-image-${id}" src="${url}" alt="Ridge" width="300" height="200" /></a>`;
  const post = `[image_slider lightbox][caption align="aligncenter" width="300"]${small} Hi[/caption][gallery ids="${ids()}"][/image_slider]`;
  const { of, visitor } = await expectSlider(test, publish(post), 5);
  assert.deepEqual(await of(sizes), Array(5).fill('645x430'));
  const seen = await of((slider) => [
    slider.querySelectorAll('a').length,
    slider.querySelector('img').alt,
    [...slider.querySelectorAll('img')].every((each) => each.getAttribute('width') >= 600),
    slider.slides.slice(0, 2).map((each) => each.textContent.trim()),
  ]);
  assert.deepEqual(seen, [0, 'Ridge', true, ['Hi', 'Of autumn-ridge.jpg']]);
  await visitor.page.locator('image-slider > :nth-child(2) img').click();
  await visitor.page.waitForSelector('image-slider >>> dialog[open]', { visible: true });
});

it("stops for WordPress's lightbox, and leaves that out when it has its own", async (test) => {
  const pictures = images({ lightbox: { enabled: true } });
  const post = slider({ autoplay: true, interval: '60s' }, pictures) + slider({ lightbox: true }, pictures);
  const { of, visitor } = await expectSlider(test, publish(post), 4);
  const { page } = visitor;
  await visitor.waitFor(() => of(({ playing }) => playing), true);
  await page.locator('image-slider > :nth-child(2) img').click();
  await page.waitForSelector('.wp-lightbox-overlay.active');
  assert.equal(await of(({ playing }) => playing), false);
  await page.reload();
  await untilDrawn(page);
  await page.locator('[lightbox] img').click();
  await page.waitForSelector('[lightbox] >>> dialog[open]', { visible: true });
  assert.equal(await page.$('.wp-lightbox-overlay.active, [lightbox] .lightbox-trigger'), null);
});

it('leaves each picture its own shape, also inside a slider that has one', async (test) => {
  const post = slider({ ratio: '1/1' }, slider({ ratio: 'auto' }, images()) + paragraph('Two'));
  const { of } = await expectSlider(test, publish(post), 2);
  assert.deepEqual((await of(sizes)).slice(0, 2), ['645x430', '645x363']);
});

it('keeps the arrows off text, and the pagination of a Query Loop', async (test) => {
  const pages = block('query-pagination', {}, '<!-- wp:query-pagination-numbers /-->');
  const words = paragraph('One') + paragraph('Two');
  const post = slider({}, query({}, pages)) + slider({ pagination: 'none' }, words) + paragraph('After');
  const { visitor } = await expectSlider(test, publish(post), 3);
  const covered = await visitor.page.$$eval('image-slider', (all) =>
    all.flatMap((slider) => {
      const arrow = slider.shadowRoot.querySelector('[part=next]').getBoundingClientRect();
      return [...document.querySelectorAll('.entry-content :is(p, h2, nav)')].filter((text) => {
        const { top, bottom } = text.getBoundingClientRect();
        return top < arrow.bottom && bottom > arrow.top;
      });
    }),
  );
  assert.deepEqual(covered, []);
  await visitor.page.waitForSelector('image-slider + .wp-block-query-pagination', { visible: true });
});

it("keeps a Gallery's colour, padding, spacing and side, in a synced pattern too", async (test) => {
  const styled = gallery({ style: { spacing: { blockGap: { left: '0' } } } }).replace(
    'is-cropped"',
    'is-cropped alignleft has-accent-1-background-color has-background" style="padding:40px"',
  );
  const post = slider({ columns: '2' }, `<!-- wp:block {"ref":${publish(styled, 'wp_block')}} /-->`);
  const { of } = await expectSlider(test, publish(post), 4);
  const seen = await of(({ parentElement: box, slides }) => [
    getComputedStyle(box).backgroundColor,
    box.offsetWidth,
    slides[0].offsetWidth,
  ]);
  assert.deepEqual(seen, ['rgb(255, 238, 88)', 420, 170]);
});
