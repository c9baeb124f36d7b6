// The faces that a phone or a photo manager has marked in XMP.
import type { Xmp } from '../metadata/xmp.js';
import type { Size } from '../plan/geometry.js';
import { boxAt, isInSight, upright, type Box } from './box.js';

/** The Metadata Working Group's regions, which Apple, Adobe, Google and digiKam write. */
const REGIONS = 'http://www.metadataworkinggroup.com/schemas/regions/';
const AREA = 'http://ns.adobe.com/xmp/sType/Area#';
const DIMENSIONS = 'http://ns.adobe.com/xap/1.0/sType/Dimensions#';
const MICROSOFT = 'http://ns.microsoft.com/photo/1.2/t/';
/** How far two shapes may differ by rounding. */
const SHAPE_TOLERANCE = 0.02;
/** More than any crop can keep, and few enough to try each as its anchor. */
const MAX_FACES = 100;

function workingGroupFaces(xmp: Xmp): Box[] {
  const regions = xmp.find([REGIONS, 'RegionList'])?.items() ?? [];
  return regions
    .filter((region) => /^\s*face\s*$/i.test(region.text([REGIONS, 'Type']) ?? ''))
    .map((region) => {
      const area = region.find([REGIONS, 'Area']);
      const read = (name: string): number => Number(area?.text([AREA, name]));
      return boxAt({ left: read('x'), top: read('y') }, { width: read('w'), height: read('h') });
    });
}

function microsoftFaces(xmp: Xmp): Box[] {
  const regions = xmp.find([`${MICROSOFT}RegionInfo#`, 'Regions'])?.items() ?? [];
  return regions.map((region) => {
    const rectangle = region.text([`${MICROSOFT}Region#`, 'Rectangle']) ?? '';
    const [left = NaN, top = NaN, width = NaN, height = NaN] = rectangle.split(',').map(Number);
    return { left, top, width, height };
  });
}

/**
 * The marked faces, in the upright picture. Marks that were made on a picture of another shape are left out, as it has
 * been cropped or turned since.
 * @param shown The size of the upright picture.
 */
export function markedFaces(xmp: Xmp, shown: Size, orientation = 1): Box[] {
  const faces = [workingGroupFaces(xmp), microsoftFaces(xmp)]
    .map((marks) => marks.filter((face) => isInSight(face) && face.width <= 1 && face.height <= 1))
    .find((marks) => marks.length)
    ?.slice(0, MAX_FACES);
  if (!faces) return [];
  const dimensions = xmp.find([REGIONS, 'AppliedToDimensions']);
  const marked = Number(dimensions?.text([DIMENSIONS, 'w'])) / Number(dimensions?.text([DIMENSIONS, 'h']));
  const suits = (shape: number): boolean => !marked || Math.abs(marked / shape - 1) <= SHAPE_TOLERANCE;
  const shape = shown.width / shown.height;
  // The standard measures the picture as it is stored. Some programs measure it as it is shown.
  if (suits(orientation > 4 ? 1 / shape : shape)) return faces.map((face) => upright(face, orientation));
  return suits(shape) ? faces : [];
}
