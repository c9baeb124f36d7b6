import { OriginError, badRequest, notFound, undecodable } from './errors.js';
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
/** Rough figures for each pixel: of an original decoded whole, of a step's input and output, and of each encoder. */
const BYTES = { decoded: 4, step: 8, jpeg: 6, png: 2, gif: 12, webp: 16, avif: 60 };

function estimateBytes({ picture, encoding, header }: Plan): number {
  const decoding = header.streams ? 0 : area(header.stored) * BYTES.decoded;
  return decoding + picture.budget.largest * BYTES.step + area(picture) * BYTES[encoding.format];
}

function readingFor({ chain, extension = '' }: Job): Reading {
  const format = OUTPUT_FORMATS.get(lastValue(chain, 'f') ?? extension);
  const page = lastValue(chain, 'pg') ?? (format && !canAnimate(format) ? 1 : undefined);
  if (Number.isNaN(Number(page ?? 1))) throw badRequest(`pg_${page} must be a plain number`);
  return {
    page: page === undefined ? undefined : Number(page),
    ignoreOrientation: chain.some(({ parameters }) => angleParts(parameters.get('a')).includes('ignore')),
  };
}

/** Makes pictures, a few at a time. */
export class Renderer {
  readonly #limits: Limits;
  readonly #catalog: Catalog;
  readonly #queue: Queue;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#catalog = new Catalog(limits);
    this.#queue = new Queue(limits.concurrency, limits.queue);
  }

  async render(job: Job, signal?: AbortSignal): Promise<Rendition & { content: Buffer }> {
    // A request that is too large or makes no sense fails here, without waiting for its turn.
    const rehearsed = await this.#plan(job, true);
    return this.#queue.run(() => this.#make(job), estimateBytes(rehearsed) / WORKING_BYTES, signal);
  }

  async #make(job: Job): Promise<Rendition & { content: Buffer }> {
    try {
      const { picture, encoding, header } = await this.#plan(job, false);
      const content = await encode(picture, encoding, header);
      return { format: encoding.format, size: content.length, content };
    } catch (error) {
      // The system's errors have a code and may name a path; the decoder's have neither.
      throw error instanceof OriginError || 'code' in (error as Error)
        ? error
        : undecodable(job.original.id, error);
    }
  }

  async #plan(job: Job, rehearsal: boolean): Promise<Plan> {
    const { original, client, extension = '' } = job;
    const program = parseProgram(job.chain);
    const budget = new Budget(this.#limits);
    const header = await this.#catalog.header(original);
    const reading = readingFor(job);
    const interpreter = new Interpreter({
      rehearsal,
      pixelRatio: client.pixelRatio,
      pages: header.pages,
      page: reading.page ?? 1,
      openLayer: async (id) => {
        const layer = job.layers.get(id);
        if (!layer) throw notFound(id);
        const picture = sourcePicture(layer, await this.#catalog.header(layer), budget, { page: 1 });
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
