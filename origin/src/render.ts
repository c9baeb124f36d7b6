import type { Component } from '../../src/cloudinary/component.js';
import { OriginError, badRequest, notFound, undecodable } from './errors.js';
import type { Box } from './faces/box.js';
import type { FaceFinder } from './faces/finder.js';
import { FaceLookup } from './faces/lookup.js';
import { OUTPUT_FORMATS, canAnimate, type Rendition } from './formats.js';
import { lastValue, type Job } from './job.js';
import type { Limits } from './options.js';
import { Budget } from './pixels/budget.js';
import { encode } from './pixels/encode.js';
import type { Picture } from './pixels/picture.js';
import { sourcePicture, type Reading } from './pixels/source.js';
import { chooseEncoding, demandOutputLimits, type Encoding } from './plan/delivery.js';
import { area } from './plan/geometry.js';
import { parseProgram } from './plan/program.js';
import { Queue } from './queue.js';
import { Interpreter } from './steps/interpreter.js';
import { angleParts } from './steps/style.js';
import { Catalog, type Header } from './store/catalog.js';

interface Plan {
  picture: Picture;
  encoding: Encoding;
  header: Header;
}

/** What the pictures being made at once may hold between them. One that needs more is made alone. */
const WORKING_BYTES = 250e6;
/** Rough figures for each pixel: of an original decoded whole or from HEIC, of a step's input and output, and of each encoder. */
const BYTES = { decoded: 4, heic: 14, step: 8, jpeg: 6, png: 2, gif: 12, webp: 16, avif: 60 };

function estimateBytes({ picture, encoding, header }: Plan): number {
  const decoding = header.streams ? 0 : area(header.stored) * (header.isHeic ? BYTES.heic : BYTES.decoded);
  return decoding + picture.budget.largest * BYTES.step + area(picture) * BYTES[encoding.format];
}

const isSizedByFaces = ({ parameters }: Component): boolean =>
  parameters.get('c') === 'crop' && !!parameters.get('g')?.startsWith('face');

function readingFor({ chain, extension = '' }: Job, faces: FaceLookup): Reading {
  const format = OUTPUT_FORMATS.get(lastValue(chain, 'f') ?? extension);
  const page = lastValue(chain, 'pg') ?? (format && !canAnimate(format) ? 1 : undefined);
  if (Number.isNaN(Number(page ?? 1))) throw badRequest(`pg_${page} must be a plain number`);
  return {
    page: page === undefined ? undefined : Number(page),
    ignoreOrientation: chain.some(({ parameters }) => angleParts(parameters.get('a')).includes('ignore')),
    facesOf: (original, header) => faces.ask(original, header),
  };
}

/** Makes pictures, a few at a time. */
export class Renderer {
  readonly #limits: Limits;
  readonly #catalog: Catalog;
  readonly #queue: Queue;
  readonly #faceFinder: FaceFinder;

  constructor(limits: Limits, faceFinder: FaceFinder) {
    this.#faceFinder = faceFinder;
    this.#limits = limits;
    this.#catalog = new Catalog(limits);
    this.#queue = new Queue(limits.concurrency, limits.queue);
  }

  async render(job: Job, signal?: AbortSignal): Promise<Rendition & { content: Buffer }> {
    const faces = new FaceLookup(this.#faceFinder);
    // A request that is too large or makes no sense fails here, without waiting for its turn.
    const rehearsed = await this.#rehearse(job, faces);
    return this.#queue.run(() => this.#make(job, faces), estimateBytes(rehearsed) / WORKING_BYTES, signal);
  }

  /** Where the faces are in a job's picture, which is not made. Gives nothing for an animation. */
  async facesIn(job: Job, faces = new FaceLookup(this.#faceFinder)): Promise<readonly Box[] | undefined> {
    const { picture } = await this.#rehearse(job, faces);
    if (picture.frames > 1) return undefined;
    const found = picture.faces?.();
    if (!faces.isWanting) return found ?? [];
    await faces.findWanted();
    return this.facesIn(job, faces);
  }

  /** Plans again once the faces are known, as they may change the sizes, and with them the branches that are taken. */
  async #rehearse(job: Job, faces: FaceLookup): Promise<Plan> {
    const plan = await this.#plan(job, faces, true).catch((error: unknown) => {
      // Without its faces, such a crop is the whole picture, which may be over a limit.
      if (!job.chain.some(isSizedByFaces) || !faces.isWanting) throw error;
    });
    if (plan && !faces.isWanting) return plan;
    await faces.findWanted();
    return this.#rehearse(job, faces);
  }

  async #make(job: Job, faces: FaceLookup): Promise<Rendition & { content: Buffer }> {
    try {
      const { picture, encoding, header } = await this.#plan(job, faces, false);
      const content = await encode(picture, encoding, header);
      return { format: encoding.format, size: content.length, content, isProvisional: faces.isProvisional };
    } catch (error) {
      // The system's errors have a code and may name a path; the decoder's have neither.
      throw error instanceof OriginError || 'code' in (error as Error)
        ? error
        : undecodable(job.original.id, error);
    }
  }

  async #plan(job: Job, faces: FaceLookup, rehearsal: boolean): Promise<Plan> {
    const { original, client, extension = '' } = job;
    const program = parseProgram(job.chain);
    const budget = new Budget(this.#limits);
    const header = await this.#catalog.header(original);
    const reading = readingFor(job, faces);
    const interpreter = new Interpreter({
      rehearsal,
      pixelRatio: client.pixelRatio,
      pages: header.pages,
      page: reading.page ?? 1,
      openLayer: async (id) => {
        const layer = job.layers.get(id);
        if (!layer) throw notFound(id);
        const picture = sourcePicture(layer, await this.#catalog.header(layer), budget, {
          page: 1,
          facesOf: reading.facesOf,
        });
        budget.spend(picture);
        return picture;
      },
    });
    const picture = await interpreter.run(program, sourcePicture(original, header, budget, reading));
    demandOutputLimits(picture, this.#limits);
    const encoding = chooseEncoding(picture, interpreter.wishes, [extension, header.format], client);
    return { picture, encoding, header };
  }
}
