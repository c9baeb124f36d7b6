import type { Slider } from '../../core/feature.js';
import type { Picture } from './picture.js';
import { Stage } from './stage.js';
import { middleAt } from './zoom.js';

type LoadedPicture = Picture & { image: HTMLImageElement };

export const canBeMagnified = (picture?: Picture): picture is LoadedPicture =>
  !!picture?.image?.naturalWidth && !picture.video && !picture.embed;

/** Lays a stage over a picture in a slider, so that the page's own image is left alone. */
export function layStageOver({ host, frames }: Slider, picture: LoadedPicture, onZoom: () => void): Stage {
  const { holder, image } = picture;
  const box = holder.getBoundingClientRect();
  const around = frames.viewport.getBoundingClientRect();
  // An ancestor may be scaled.
  const unit = frames.viewport.offsetWidth / around.width;
  const width = box.width * unit;
  const height = box.height * unit;
  const { objectFit: inPlace, objectPosition } = getComputedStyle(image);
  const stage = new Stage(picture, { width, height }, { host, inPlace, onZoom });
  stage.element.ariaHidden = 'true';
  Object.assign(stage.element.style, {
    left: `${(box.x - around.x) * unit}px`,
    top: `${(box.y - around.y) * unit}px`,
    width: `${width}px`,
    height: `${height}px`,
    borderRadius: getComputedStyle(holder).borderRadius,
  });
  // It starts from the part that the small picture shows.
  const { x, y } = middleAt(objectPosition, stage.room.picture, stage.room.view);
  stage.pan(x, y, 0);
  frames.viewport.append(stage.element);
  return stage;
}
