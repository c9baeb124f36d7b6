import { CROP_MODES, type CropMode } from '../../cloudinary/crop-modes.js';
import { reflected } from '../../dom/attributes.js';
import { address, gravity, oneOf, quality, reference } from '../../model/values.js';

/** How pictures are sized by an image service. */
export class ImageAttributes {
  /** The address in front of `/image/upload`. Slides then ask that image service for their pictures at the size of their box. */
  @reflected(address, '') declare imageBase: string;

  /** A transformation that `image-base` applies to each picture before it sizes it. */
  @reflected(reference, '') declare transformation: string;

  /** How `image-base` crops a picture to its box. */
  @reflected(oneOf(CROP_MODES), 'fill') declare crop: CropMode;

  /** Which part of a picture the crop keeps, such as `face` or `north`. */
  @reflected(gravity, 'auto') declare gravity: string;

  /** The quality to ask `image-base` for: from 1 to 100, `auto`, or a level such as `auto:eco`. */
  @reflected(quality, 'auto') declare quality: string;
}
