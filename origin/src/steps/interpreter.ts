import type { Component } from '../../../src/cloudinary/component.js';
import { OriginError, badRequest } from '../errors.js';
import { sizeOf, type Picture } from '../pixels/picture.js';
import { scale } from '../pixels/reframe.js';
import { textPicture } from '../pixels/text.js';
import type { Wishes } from '../plan/delivery.js';
import { scaleSize } from '../plan/geometry.js';
import type { Parameters } from '../plan/parameters.js';
import type { Instruction } from '../plan/program.js';
import { followsContent } from './crop.js';
import { applyEffect, trim } from './effect.js';
import { layerKey, placeLayer, readTextLayer, toPublicId } from './layer.js';
import { readPosition, resize } from './resize.js';
import { Scope } from './scope.js';
import type { Stage } from './stage.js';
import { applyAngle, applyStyle, turnToFit } from './style.js';

export interface Surroundings {
  /** Plan only: touch no pixel, and guess at the sizes that depend on them. */
  rehearsal: boolean;
  openLayer(id: string): Promise<Picture>;
  /** For `dpr_auto`. */
  pixelRatio: number;
  /** For `pc` and `cp`. */
  pages: number;
  page: number;
}

/** What a component is for, besides its actions. Where it places a layer, `g_`, `x_` and `y_` do that. */
type Role = 'step' | 'placer' | 'wrapped text';

function atDensity(stage: Stage, density: number): Stage {
  return {
    ...stage,
    density,
    picture: scale(stage.picture, scaleSize(stage.picture, density / stage.density)),
  };
}

/** Walks a program, turning each component into planned steps on a picture. */
export class Interpreter {
  readonly wishes: Wishes = {};
  readonly #scope: Scope;
  readonly #surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#scope = new Scope(surroundings.pages, surroundings.page);
  }

  async run(program: readonly Instruction[], picture: Picture): Promise<Picture> {
    return (await this.#sequence(program, { picture, density: 1, initial: sizeOf(picture) }, 1)).picture;
  }

  async #sequence(program: readonly Instruction[], start: Stage, outerDensity: number): Promise<Stage> {
    let stage = start;
    for (const [index, instruction] of program.entries()) {
      // A computed `dpr_` cannot be known ahead, so it scales the result when it is reached.
      const ahead = program
        .slice(index)
        .find(({ kind, component }) => kind === 'step' && component.parameters.has('dpr'));
      const literal = ahead?.component.parameters.get('dpr');
      const wanted =
        outerDensity * (literal === 'auto' ? this.#surroundings.pixelRatio : Number(literal) || 1);
      try {
        stage = await this.#instruction(instruction, stage, wanted, outerDensity);
      } catch (error) {
        const { text } = instruction.component;
        const unplaced =
          error instanceof OriginError && error.status === 400 && !error.message.includes(' (in ');
        throw unplaced ? badRequest(`${error.message} (in ${text})`) : error;
      }
    }
    return stage;
  }

  async #instruction(
    instruction: Instruction,
    stage: Stage,
    wanted: number,
    outerDensity: number,
  ): Promise<Stage> {
    const { component } = instruction;
    if (instruction.kind === 'condition') {
      const holds = this.#scope.read(component, stage).number('if') !== 0;
      return this.#sequence(holds ? instruction.whenTrue : instruction.whenFalse, stage, wanted);
    }
    const done =
      instruction.kind === 'layer'
        ? await this.#layer(instruction, stage)
        : await this.#step(component, stage, wanted, 'step');
    const last = instruction.kind === 'layer' ? (instruction.closer ?? component) : component;
    const parameters = this.#scope.read(last, done);
    const ratio =
      parameters.raw('dpr') === 'auto' ? this.#surroundings.pixelRatio : parameters.positive('dpr');
    // From here on, the picture's real pixels are the ones that the URL names.
    return ratio ? { ...atDensity(done, ratio * outerDensity), density: outerDensity } : done;
  }

  async #layer({ component, body, closer }: Instruction & { kind: 'layer' }, base: Stage): Promise<Stage> {
    const { rehearsal, openLayer } = this.#surroundings;
    this.#scope.assign(component, base);
    const opener = this.#scope.read(component, base);
    const text = readTextLayer(opener, base);
    const picture = text
      ? await textPicture(text, base.picture.budget, rehearsal)
      : await openLayer(toPublicId(opener.word(layerKey(component))!));

    let layer: Stage = { picture, density: text ? base.density : 1, initial: sizeOf(picture), under: base };
    // With a closer that places the layer, the opener's gravity is free to steer its crop.
    const closerPlaces = ['g', 'x', 'y'].some((key) => closer?.parameters.has(key));
    const role = text?.wrapAt ? 'wrapped text' : closerPlaces ? 'step' : 'placer';
    layer = await this.#actions(component, layer, base.density, role);
    layer = await this.#sequence(body, layer, base.density);
    if (closer) layer = await this.#step(closer, layer, base.density, 'placer');
    const placers = closer ? [opener, this.#scope.read(closer, base)] : [opener];
    return { ...base, picture: placeLayer(base, atDensity(layer, base.density).picture, placers, rehearsal) };
  }

  #step(component: Component, stage: Stage, wanted: number, role: Role): Promise<Stage> {
    this.#scope.assign(component, stage);
    return this.#actions(component, stage, wanted, role);
  }

  /** Several actions in one component run in this order: trim, size, angle, effect, style. */
  async #actions(component: Component, start: Stage, wanted: number, role: Role): Promise<Stage> {
    const parameters = this.#scope.read(component, start);
    this.#noteWishes(parameters);
    const position = readPosition(parameters, start);
    const focus = followsContent(position.gravity) ? { gravity: position.gravity } : {};
    const trimmed = await trim(start.picture, parameters, this.#surroundings.rehearsal);
    let stage = { ...start, picture: turnToFit(trimmed, parameters) };
    if (role !== 'wrapped text')
      stage = resize(stage, parameters, role === 'step' ? position : focus, wanted);
    const blends = role !== 'step' || component.parameters.has(layerKey(component));
    const picture = applyEffect(applyAngle(stage.picture, parameters), parameters, blends);
    return { ...stage, picture: applyStyle(picture, parameters, stage.density) };
  }

  #noteWishes(parameters: Parameters): void {
    const { wishes } = this;
    const progressive = parameters.component.flags.get('progressive');
    if (progressive !== undefined) wishes.progressive = progressive !== 'none';
    wishes.format = parameters.word('f') ?? wishes.format;
    wishes.quality = parameters.quality() ?? wishes.quality;
  }
}
