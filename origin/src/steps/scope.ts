import type { Component } from '../../../src/cloudinary/component.js';
import { evaluate, type Names, type Value } from '../plan/evaluate.js';
import { Parameters } from '../plan/parameters.js';
import type { Stage } from './stage.js';

/** The variables of one chain, and the built-in values of whichever picture is being worked on. */
export class Scope {
  readonly #variables = new Map<string, Value>();
  readonly #paging: Record<string, number>;

  constructor(pages: number, page: number) {
    this.#paging = { pc: pages, cp: page };
  }

  read(component: Component, stage: Stage): Parameters {
    return new Parameters(component, this.#names(stage));
  }

  assign({ variables }: Component, stage: Stage): void {
    const known = this.#names(stage);
    // SDKs sort a component's variables by name, so one may use another that stands after it.
    const pending = new Map([...variables].map(([name, text]) => [`$${name}`, text]));
    const names: Names = (name) => {
      const text = pending.get(name);
      if (pending.delete(name)) this.#variables.set(name, evaluate(text!, names));
      return known(name);
    };
    for (const name of [...pending.keys()]) names(name);
  }

  #names({ picture, density, initial }: Stage): Names {
    const builtIn: Record<string, number> = {
      w: picture.width / density,
      h: picture.height / density,
      ar: picture.width / picture.height,
      iw: initial.width,
      ih: initial.height,
      iar: initial.width / initial.height,
      ...this.#paging,
    };
    return (name) => (Object.hasOwn(builtIn, name) ? { value: builtIn[name]! } : this.#variables.get(name));
  }
}
