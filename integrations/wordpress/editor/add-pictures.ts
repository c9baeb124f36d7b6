// Pictures become Image blocks. As in a Gallery, each uploads its own file, with WordPress's preview, lock and messages.
import { nextBanner } from './banners.js';
import { expectUpload } from './uploads.js';
import { __, type Block, STORE, wp } from './wordpress.js';

export interface Media {
  id: number;
  url: string;
  alt?: string;
  caption?: string;
  sizes?: { large?: { url: string } };
}

const imageBlock = (picture: Media | File): Block =>
  wp.blocks.createBlock(
    'core/image',
    'url' in picture
      ? {
          id: picture.id,
          alt: picture.alt,
          caption: picture.caption,
          sizeSlug: 'large',
          url: picture.sizes?.large?.url ?? picture.url,
        }
      : { blob: wp.blob.createBlobURL(picture) },
  );

/** The library may report one choice twice in one go. */
const justAdded = new Set<number>();

const idOf = (picture: Media | File): number => ('id' in picture ? picture.id : 0);

/** Adds pictures from the library, or files, to the end of a block. */
export function addPictures(parent: string, chosen: ArrayLike<Media | File>): void {
  const present = wp.data
    .select(STORE)
    .getBlocks(parent)
    .flatMap(({ attributes }) => attributes.id || []);
  const pictures = Array.from(chosen).filter((picture) => !justAdded.has(idOf(picture)));
  const added = pictures.filter((picture) => !present.includes(idOf(picture)));
  if (added.length < pictures.length) {
    const message = __('Pictures that are in the slider already were not added again.', 'image-slider');
    wp.data
      .dispatch('core/notices')
      .createInfoNotice(message, { id: 'image-slider-present', type: 'snackbar' });
  }
  for (const id of added.map(idOf)) if (id) justAdded.add(id);
  setTimeout(() => justAdded.clear());
  const blocks = added.map(
    (picture) => ('url' in picture && nextBanner(parent, picture)) || imageBlock(picture),
  );
  blocks.forEach(expectUpload);
  wp.data.dispatch(STORE).insertBlocks(blocks, undefined, parent, blocks.length === 1);
}
