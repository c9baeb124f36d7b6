import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { reasonOf, warn } from '../log.js';
import { blocksOf } from '../metadata/blocks.js';
import { readExif } from '../metadata/exif.js';
import { Xmp } from '../metadata/xmp.js';
import type { Limits } from '../options.js';
import { openOriginal } from '../pixels/source.js';
import { Queue } from '../queue.js';
import { sharp, STEP_SECONDS } from '../sharp.js';
import type { DiskCache } from '../store/cache.js';
import type { Header } from '../store/catalog.js';
import { readOriginal, type Original } from '../store/originals.js';
import type { Box } from './box.js';
import { DETECTOR_PACKAGES, detectFaces, findDetector, type Detector } from './detector.js';
import { markedFaces } from './marks.js';

export interface Finding {
  /** In the upright picture. Missing when nothing has marked any, and no detector has looked. */
  faces?: readonly Box[];
  /** The detector failed or has not answered yet, so a later request may get a better crop. */
  isProvisional?: boolean;
}

/** Raise this when the detector would find other faces in the same picture. */
const DETECTOR_VERSION = 1;
const REMEMBERED = 2000;
const RETRY_MS = 60_000;

async function readMarks(original: Original, header: Header): Promise<Box[]> {
  const bytes = await readOriginal(original);
  const { exif, xmp } = blocksOf(
    bytes,
    await sharp(bytes, { limitInputPixels: false, failOn: 'error' }).metadata(),
  );
  // A HEIC file is turned by its decoder, so only its EXIF still says how it was stored.
  const { orientation = header.orientation } = exif ? readExif(exif) : {};
  for (const packet of [original.sidecar && (await readOriginal(original.sidecar)), xmp]) {
    const parsed = packet && Xmp.parse(packet);
    const faces = parsed && markedFaces(parsed, header.upright, orientation);
    if (faces?.length) return faces;
  }
  return [];
}

/** Finds the faces of each original once. It has queues of its own, so a picture that needs no faces never waits for it. */
export class FaceFinder {
  readonly #detector = findDetector();
  readonly #findings = new Map<string, Promise<Finding>>();
  readonly #cache?: DiskCache;
  readonly #reads: Queue;
  readonly #detections: Queue;
  #detecting = 0;
  #hasAdvised = false;

  constructor({ concurrency, queue }: Limits, cache?: DiskCache) {
    this.#cache = cache;
    this.#reads = new Queue(concurrency, queue);
    this.#detections = new Queue(1, queue);
  }

  /** Changes when the same photo could give other faces. */
  get version(): number {
    return this.#detector ? DETECTOR_VERSION : 0;
  }

  /** Never rejects, and waits no longer than any other step. A search that outlasts the wait serves later requests. */
  find(original: Original, header: Header): Promise<Finding> {
    const key = `${original.stamp} ${original.sidecar?.stamp}`;
    const finding = this.#findings.get(key) ?? this.#begin(key, original, header);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, STEP_SECONDS * 1000, { isProvisional: true });
      void finding.then(resolve).finally(() => clearTimeout(timer));
    });
  }

  #begin(key: string, original: Original, header: Header): Promise<Finding> {
    const finding = this.#search(original, header).catch((error: unknown) => {
      warn(`cannot look for faces in ${original.id}: ${reasonOf(error)}`);
      setTimeout(() => this.#findings.delete(key), RETRY_MS).unref();
      return { isProvisional: true };
    });
    this.#findings.set(key, finding);
    if (this.#findings.size > REMEMBERED) this.#findings.delete(this.#findings.keys().next().value!);
    return finding;
  }

  async #search(original: Original, header: Header): Promise<Finding> {
    const marked = await this.#reads.run(() => readMarks(original, header));
    if (marked.length) return { faces: marked };
    if (!this.#detector) {
      if (!this.#hasAdvised) warn(`to keep faces in crops, run: npm install ${DETECTOR_PACKAGES.join(' ')}`);
      this.#hasAdvised = true;
      return {};
    }
    const key = createHash('sha256')
      .update(`faces ${DETECTOR_VERSION} ${original.stamp}`)
      .digest('hex')
      .slice(0, 40);
    const stored = this.#cache?.read(key)?.content;
    if (stored) return { faces: JSON.parse(String(Buffer.isBuffer(stored) ? stored : await buffer(stored))) };
    const faces = await this.#detect(this.#detector, original, header);
    await this.#cache?.write(key, 'json', Buffer.from(JSON.stringify(faces)));
    return { faces };
  }

  async #detect(detector: Detector, original: Original, header: Header): Promise<Box[]> {
    this.#detecting++;
    try {
      return await this.#detections.run(async () => {
        // The HEIC decoder needs as much memory as the detector, so the two take turns.
        if (header.isHeic) await detector.close();
        return detectFaces(detector, (await openOriginal(original, header))());
      });
    } finally {
      // The detector's memory is free again before the pictures that waited for it are made.
      if (!--this.#detecting) await detector.close();
    }
  }
}
