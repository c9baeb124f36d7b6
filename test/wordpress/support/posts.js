// A site with photos, and posts to publish on it.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { CHECKOUT } from '../../package/support/shell.js';
import { startWordPress } from './site.js';

export let site, photos;

/** As an author, whose HTML is filtered. Each post is at least a second newer than the last, so that lists have one order. */
export const publish = (content, type = 'post') =>
  site.php(
    `wp_set_current_user(get_user_by('login', 'author')->ID); kses_init();
    $date = gmdate('Y-m-d H:i:s', max(time(), strtotime(get_posts()[0]->post_date) + 1));
    return wp_insert_post(wp_slash(['post_title' => 'A post', 'post_status' => 'publish', 'post_content' => $input[0], 'post_type' => $input[1], 'post_date' => $date]));`,
    [content, type],
  );

export const block = (name, attributes, inner) =>
  `<!-- wp:${name} ${JSON.stringify(attributes)} -->${inner}<!-- /wp:${name} -->`;
export const paragraph = (text) => block('paragraph', {}, `<p>${text}</p>`);
export const slider = (imageSlider, inner) => block('image-slider/slider', { imageSlider }, inner);
/** The attributes of a Gallery or a list whose switch is on. */
export const switched = (imageSlider) => ({ metadata: { imageSlider } });
export const ids = () => photos.map(({ id }) => id).join();
export const images = (attributes, caption = '', some = photos) =>
  some
    .map(({ id, url }) =>
      block(
        'image',
        { id, ...attributes },
        `<figure class="wp-block-image"><img src="${url}" alt="" class="wp-image-${id}"/>${caption && `<figcaption class="wp-element-caption">${caption}</figcaption>`}</figure>`,
      ),
    )
    .join('');
export const gallery = (attributes, pictures = images()) =>
  block(
    'gallery',
    { linkTo: 'none', ...attributes },
    `<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${pictures}<figcaption class="blocks-gallery-caption wp-element-caption">Our walk</figcaption></figure>`,
  );
export const query = (attributes, after = '') =>
  block(
    'query',
    { query: { perPage: 3, postType: 'post', inherit: false }, ...attributes },
    `<div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template -->${after}</div>`,
  );

/** Starts the site for a file's tests. */
export function useSite({ isInstalled } = {}) {
  before(async () => {
    site = await startWordPress();
    photos = site.php(
      `$ids = get_posts(['post_type' => 'attachment', 'fields' => 'ids', 'orderby' => 'ID', 'order' => 'ASC']);
      return array_map(fn ($id) => ['id' => $id, 'url' => wp_get_attachment_image_url($id, 'large')], $ids);`,
    );
    for (const text of ['One', 'Two', 'Three']) publish(text);
    if (!isInstalled) return;
    site.php(
      `WP_Filesystem(); unzip_file($input, WP_PLUGIN_DIR); activate_plugin('image-slider/image-slider.php');`,
      join(CHECKOUT, 'integrations/wordpress/image-slider.zip'),
    );
  });
  after(() => {
    const logged = site?.logged() ?? '';
    site?.stop();
    assert.doesNotMatch(logged, /plugins\/image-slider/);
  });
}

/** Has WordPress run some PHP at each request, until the test ends. */
export function addPlugin(test, php) {
  const folder = join(site.root, 'wp-content/mu-plugins');
  const file = join(folder, `${randomUUID()}.php`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, php.startsWith('<?php') ? php : `<?php ${php}`);
  test.after(() => rmSync(file));
}

/** Switches to a classic theme until the test ends. `body` is its template for a post. */
export function useClassicTheme(test, body = '<?php the_content(); ?>') {
  const name = `classic-${randomUUID()}`;
  const theme = join(site.root, 'wp-content/themes', name);
  mkdirSync(theme);
  writeFileSync(join(theme, 'style.css'), '/* Theme Name: Classic */');
  writeFileSync(
    join(theme, 'index.php'),
    `<!doctype html><html <?php language_attributes(); ?>><?php wp_head(); the_post(); ?><body>${body}<?php wp_footer(); ?></body>`,
  );
  site.php('switch_theme($input);', name);
  test.after(() => site.php("switch_theme('twentytwentyfive');"));
}
