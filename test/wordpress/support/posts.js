// A site with photos, and posts to publish on it.
import { join } from 'node:path';
import { after, before } from 'node:test';
import { CHECKOUT } from '../../package/support/shell.js';
import { startWordPress } from './site.js';

const PHOTOS = ['autumn-ridge', 'dandelions', 'espresso', 'forest-stream'];
export let site, photos;

/** As an author, whose HTML is filtered. */
export const publish = (content, type = 'post') =>
  site.php(
    `wp_set_current_user(get_user_by('login', 'author')->ID); kses_init();
    return wp_insert_post(wp_slash(['post_title' => 'A post', 'post_status' => 'publish', 'post_content' => $input[0], 'post_type' => $input[1]]));`,
    [content, type],
  );

export const block = (name, attributes, inner) =>
  `<!-- wp:${name} ${JSON.stringify(attributes)} -->${inner}<!-- /wp:${name} -->`;
export const paragraph = (text) => block('paragraph', {}, `<p>${text}</p>`);
export const slider = (imageSlider, inner) => block('image-slider/slider', { imageSlider }, inner);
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
      `return array_map(function ($file) {
      copy($file, $copy = wp_tempnam());
      $id = media_handle_sideload(['name' => basename($file), 'tmp_name' => $copy], 0, null, ['post_excerpt' => 'Of ' . basename($file)]);
      return ['id' => $id, 'url' => wp_get_attachment_image_url($id, 'large')];
    }, $input);`,
      PHOTOS.map((name) => join(CHECKOUT, `photos/${name}.jpg`)),
    );
    for (const text of ['One', 'Two', 'Three']) publish(text);
    if (!isInstalled) return;
    site.php(
      `WP_Filesystem(); unzip_file($input, WP_PLUGIN_DIR); activate_plugin('image-slider/image-slider.php');`,
      join(CHECKOUT, 'integrations/wordpress/image-slider.zip'),
    );
  });
  after(() => site?.stop());
}
