import type { Sharp } from 'sharp';
import { badRequest } from '../errors.js';
import { asStored, type Box } from '../faces/box.js';
import { canAnimate } from '../formats.js';
import { convertHeic } from '../heic/heic.js';
import { area } from '../plan/geometry.js';
import { Queue } from '../queue.js';
import { openImage, sharp, STEP_SECONDS } from '../sharp.js';
import type { Header } from '../store/catalog.js';
import { readOriginal, type Original } from '../store/originals.js';
import { SharedBytes } from '../store/shared-bytes.js';
import type { Budget } from './budget.js';
import { once, openRaw, sizeOf, type Open, type Picture } from './picture.js';
import { scale } from './reframe.js';

export interface Reading {
  /** From 1. With it, an animation gives that frame alone. */
  page?: number;
  ignoreOrientation?: boolean;
  /** The faces in the upright picture, as far as they are known. Called only by a step that uses them. */
  facesOf(original: Original, header: Header): readonly Box[] | undefined;
}

/** Cameras and editors leave faults that are only warnings, and browsers show such files. */
const DECODING = { limitInputPixels: false, failOn: 'error' } as const;

function animation(original: Original, header: Header, budget: Budget): Picture {
  const { stored, pages, hasAlpha } = header;
  if (pages > budget.limits.frames) {
    throw badRequest(`${original.id} has ${pages} frames, over the limit of ${budget.limits.frames}`);
  }
  budget.spend(stored, pages);
  // A frame builds on those before it, so decoding them one by one would take quadratic time.
  const decode = once(async () =>
    sharp(await readOriginal(original), { ...DECODING, animated: true })
      .ensureAlpha()
      .raw()
      .toBuffer(),
  );
  const bytes = area(stored) * 4;
  const pipeline = async (frame: number): Promise<Sharp> =>
    openRaw((await decode()).subarray(frame * bytes, (frame + 1) * bytes), stored, 4);
  return { ...sizeOf(stored), frames: pages, hasAlpha, budget, pipeline };
}

const convertedHeics = new SharedBytes();
/** One at a time, as the search for faces decodes them too, outside the pictures' share of memory. */
const heicTurns = new Queue(1, Infinity);

async function readHeic(original: Original): Promise<Buffer> {
  const bytes = await readOriginal(original);
  return convertHeic(bytes, await sharp(bytes, DECODING).metadata(), STEP_SECONDS);
}

/** One page of an original. sharp gets bytes, never a path, so an SVG can refer to no other file. */
export async function openOriginal(
  original: Original,
  header: Header,
  { page = 1, ignoreOrientation }: Partial<Reading> = {},
): Promise<Open> {
  const bytes = await (header.isHeic
    ? convertedHeics.get(original.stamp, () => heicTurns.run(() => readHeic(original)))
    : readOriginal(original));
  return () => openImage(bytes, { ...DECODING, autoOrient: !ignoreOrientation, page: page - 1 });
}

/** An original, upright and in sRGB. */
export function sourcePicture(original: Original, header: Header, budget: Budget, reading: Reading): Picture {
  const { page, ignoreOrientation } = reading;
  if (page !== undefined && (page < 1 || page > header.pages)) {
    throw badRequest(`pg_${page} is outside the ${header.pages} pages of ${original.id}`);
  }
  if (page === undefined && header.pages > 1 && canAnimate(header.format))
    return animation(original, header, budget);

  const openFile = once(() => openOriginal(original, header, reading));
  // A drawing is not searched, and the faces that are known are those of the first page.
  const hasFaces = header.format !== 'svg' && (page ?? 1) === 1;
  const picture: Picture = {
    ...sizeOf(ignoreOrientation ? header.stored : header.upright),
    frames: 1,
    hasAlpha: header.hasAlpha,
    budget,
    openFile,
    faces: () =>
      (hasFaces ? reading.facesOf(original, header) : undefined)?.map((face) =>
        ignoreOrientation ? asStored(face, header.orientation) : face,
      ),
    pipeline: async () => (await openFile())(),
  };
  return header.format === 'svg' ? { ...picture, drawnAt: (size) => scale(picture, size) } : picture;
}
