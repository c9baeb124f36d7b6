import { dirname, join } from 'node:path';
import type { Sharp } from 'sharp';
import { findOptional } from '../optional.js';
import { WHITE } from '../pixels/color.js';
import { STEP_SECONDS } from '../sharp.js';
import { Thread } from '../thread.js';
import { isInSight, type Box } from './box.js';
import { faceNetwork, type NetworkFiles, type Preview } from './network.js';

export const DETECTOR_PACKAGES = ['@vladmandic/face-api', '@tensorflow/tfjs-backend-wasm'];
/** The size at which the network looks at a picture, so it can miss small faces in a crowd. */
const PREVIEW_SIDE = 512;

export type Detector = Thread<NetworkFiles, Preview, Box[]>;

/** Gives `undefined` unless its packages are installed. Nothing is loaded until it first runs. */
export function findDetector(): Detector | undefined {
  const [api, backend] = DETECTOR_PACKAGES.map((name) => findOptional(`${name}/package.json`));
  if (!api || !backend) return undefined;
  return new Thread(
    faceNetwork,
    {
      script: join(dirname(api), 'dist/face-api.js'),
      models: join(dirname(api), 'model'),
      binaries: join(dirname(backend), 'dist'),
    },
    STEP_SECONDS,
  );
}

export async function detectFaces(detector: Detector, image: Sharp): Promise<Box[]> {
  const { data, info } = await image
    .resize(PREVIEW_SIDE, PREVIEW_SIDE, { fit: 'inside' })
    .flatten({ background: WHITE })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return (await detector.run({ pixels: data, width: info.width, height: info.height })).filter(isInSight);
}
