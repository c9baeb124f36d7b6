import { Feature } from '../../core/feature.js';

/**
 * Lets the browser focus an invalid field in a slide that is out of view, and focus then brings the slide in.
 * A script that only asks `checkValidity()` focuses nothing, and so moves nothing.
 */
export class Forms extends Feature {
  readonly #invalid = new Set<number>();

  override start(): void {
    this.listen(this.host, 'invalid', ({ target }) => this.#expose(target as Node), {
      capture: true,
    });
  }

  #expose(field: Node): void {
    const { frames, navigation, track, arrangement } = this.slider;
    const index = navigation.indexContaining(field);
    if (index < 0 || navigation.view.live.includes(index)) return;
    this.#invalid.add(index);
    frames.sync([...track.seen, ...this.#invalid]);
    for (const each of this.#invalid) frames.byIndex.get(each)!.expose();
    // WebKit would go by the styles that it had before.
    this.host.getBoundingClientRect();
    setTimeout(() => {
      this.#invalid.clear();
      arrangement.invalidate();
    });
  }
}
