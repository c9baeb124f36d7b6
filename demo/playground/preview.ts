import { toFragment } from '../code/html.js';
import { camelCase, styleOf } from '../code/print.js';
import { SITE_IMAGES } from '../jobs/index.js';
import { type Job, withAttributes } from '../jobs/tree.js';

/** The slider in a frame of its own, so that breakpoints go by the width that was chosen. */
export class Preview {
  readonly #page: Document;
  #shown?: Job;

  /** `warn` hears what the slider tells the console. */
  constructor(frame: HTMLIFrameElement, warn: (message: string) => void) {
    this.#page = frame.contentDocument!;
    (frame.contentWindow as typeof window).console.warn = warn;
  }

  /** An attribute's default, as a new slider has it. */
  usual(name: string): string {
    return `${Reflect.get(this.#page.createElement('image-slider'), camelCase(name)) ?? ''}`;
  }

  show(chosen: Job): void {
    const [before, job] = [this.#shown, withAttributes(chosen, SITE_IMAGES)];
    this.#shown = job;
    const main = this.#page.querySelector('main')!;
    if (before?.id !== job.id) {
      // Unlike innerHTML, this runs the preset's script.
      main.replaceChildren(this.#page.createRange().createContextualFragment(toFragment(job)));
      return;
    }
    // Only what has changed is written, so the slider stays on its slide.
    const slider = main.querySelector('image-slider')!;
    const [old, wanted] = [before.slider.attributes, job.slider.attributes];
    for (const name of Object.keys(old)) if (!(name in wanted)) slider.removeAttribute(name);
    for (const [name, value] of Object.entries(wanted))
      if (old[name] !== value) slider.setAttribute(name, value);
    slider.setAttribute('style', styleOf(job.theme));
  }
}
