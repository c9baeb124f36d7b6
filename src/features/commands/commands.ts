import { Feature } from '../../core/feature.js';
import { MANIFESTS } from '../../core/loader.js';
import { answerCommands } from '../../dom/commands.js';
import { warnUnreadable } from '../../dom/warn.js';
import { wholeNumber } from '../../model/values.js';

const NEVER_PLAYED = { state: 'stopped', duration: 0, elapsed: 0 } as const;

/** Answers what is asked from outside: `commandfor` buttons, and the requests of pagination and progress. */
export class Commands extends Feature {
  override start(): void {
    const { host, slider } = this;
    const { navigation } = slider;
    this.listen(host, 'slider-request', ({ detail }) => {
      const { page, index, onClock } = detail ?? {};
      if (Number.isInteger(page)) navigation.goToPage(page!, 'pagination');
      if (Number.isInteger(index)) navigation.goToSlide(index!, 'pagination');
      onClock?.(slider.strategy('player')?.detail ?? { ...NEVER_PLAYED });
    });
    const ofFeatures = MANIFESTS.flatMap(({ commands = {} }) => Object.entries(commands)).map(
      ([command, method]) => [command, (value: string) => Reflect.get(host, method).call(host, value)],
    );
    answerCommands(this, host, {
      '--next': () => navigation.step(1, 'arrow'),
      '--previous': () => navigation.step(-1, 'arrow'),
      '--play': () => host.play(),
      '--pause': () => host.pause(),
      '--toggle': () => (host.playing ? host.pause() : host.play()),
      '--go-to': (value) => this.#goTo(value),
      ...Object.fromEntries(ofFeatures),
    });
  }

  #goTo(value: string): void {
    const index = wholeNumber.read(value);
    if (index === undefined) warnUnreadable(this.host, '--go-to value', value, wholeNumber.accepts);
    else this.slider.navigation.goToSlide(index, 'pagination');
  }
}
