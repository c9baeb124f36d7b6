import { toFragment } from '../code/html.js';
import { camelCase, styleOf } from '../code/print.js';
import { SITE_IMAGES } from '../jobs/index.js';
import { type Job, withAttributes } from '../jobs/tree.js';

/** The slider in a frame of its own, so that breakpoints go by the width that was chosen. */
export class Preview {
  readonly #page: Document;
  #shown?: Job;
  #hasWarned = false;

  /** `tell` hears what the slider says to the console, and how tall it is. */
  constructor(
    frame: HTMLIFrameElement,
    private readonly tell: (news: { warning?: string; height?: number }) => void,
  ) {
    const inner = frame.contentWindow as typeof window;
    const main = (this.#page = inner.document).querySelector('main')!;
    inner.console.warn = (warning: string) => {
      this.#hasWarned = true;
      tell({ warning });
    };
    new inner.ResizeObserver(() =>
      requestAnimationFrame(() => tell({ height: main.offsetHeight + 1 })),
    ).observe(main);
  }

  /** An attribute's default, as a new slider has it. */
  usual(name: string): string {
    return `${Reflect.get(this.#page.createElement('image-slider'), camelCase(name)) ?? ''}`;
  }

  show(chosen: Job): void {
    const [before, job] = [this.#shown, withAttributes(chosen, SITE_IMAGES)];
    this.#shown = job;
    const main = this.#page.querySelector('main')!;
    // A slider gives each warning once, so it takes a new one to learn whether that still holds.
    const asksAgain = this.#hasWarned && JSON.stringify(before) !== JSON.stringify(job);
    if (before?.id !== job.id || asksAgain) {
      this.#hasWarned = false;
      this.tell({ warning: '' });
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
