import { create } from '../dom/create.js';
import { mediaQuery } from '../dom/platform.js';
import { warnUnreadable } from '../dom/warn.js';
import { SizeWatcher } from '../dom/watchers.js';
import { columns as columnsReader, rulesOf } from '../model/per-width.js';
import type { Boxes } from './boxes.js';
import type { Connection, Host } from './host.js';

/** Most values are one, and are asked for many times in each draw. */
const SINGLE_VALUE = /^\w+$/;

/** Sliders that have connected or changed, and not been measured since. */
const unmeasured = new Set<Measurements>();

/** What a slider's width, its screen and the page's CSS make of it now. Notices when that changes. */
export class Measurements {
  columns: number | 'auto' = 1;
  rtl = false;
  /** How far other slides show through `--slider-inset` at each end, as a share of the view. */
  overhang = 0;
  /** All of them as text, to tell a change by. */
  summary = '';
  /** Styled so that it resizes when any of these changes. */
  readonly probe = create('div', { className: 'probe' });
  readonly #queries = new Map<number, MediaQueryList>();
  readonly #atWidth = new Map<string, string | undefined>();

  constructor(
    private readonly host: Host,
    private readonly connection: Connection,
    private readonly boxes: Boxes,
    private readonly onChange: () => void,
  ) {}

  start(): void {
    const watcher = new SizeWatcher(this.host, () => this.#measure());
    watcher.watch([this.probe]);
    this.connection.onEnd(() => {
      unmeasured.delete(this);
      watcher.stop();
      this.#queries.clear();
    });
  }

  /** Says that an attribute may have changed. */
  invalidate(): void {
    // One that is not connected is measured anyway, and the set would keep it alive.
    if (this.connection.active) unmeasured.add(this);
  }

  /** Measures if need be, and with it all the others that need it: reading between their renders restyles the page for each. */
  refresh(): void {
    if (!this.connection.active) unmeasured.add(this);
    if (unmeasured.has(this)) for (const measurements of unmeasured) measurements.#measure();
  }

  /** The entry that holds now in a value such as `1 md:2`. The value is watched from then on. */
  atWidth(text: string): string | undefined {
    if (SINGLE_VALUE.test(text)) return text;
    if (!text.includes(':')) return rulesOf(text)[0]?.value;
    if (!this.#atWidth.has(text)) this.#resolve(text);
    return this.#atWidth.get(text);
  }

  /** Gives true if anything changed. */
  #measure(): boolean {
    const { host } = this;
    unmeasured.delete(this);
    for (const text of this.#atWidth.keys()) this.#resolve(text);
    const style = getComputedStyle(host);
    const columns = this.atWidth(this.#override(style) ?? host.columns) ?? 1;
    this.columns = columns === 'auto' ? columns : Number(columns);
    this.rtl = style.direction === 'rtl';
    this.overhang = (style.getPropertyValue('--slider-inset') && this.#measureOverhang()) || 0;
    const summary = `${[this.columns, this.rtl, this.overhang, ...this.#atWidth.values()]}`;
    if (summary === this.summary) return false;
    this.summary = summary;
    this.onChange();
    host.requestUpdate();
    return true;
  }

  #measureOverhang(): number {
    const { viewport, track } = this.boxes;
    const [length, margin] =
      this.host.orientation === 'vertical'
        ? (['offsetHeight', 'marginTop'] as const)
        : (['offsetWidth', 'marginLeft'] as const);
    // The inset less a gap: the track reaches half a gap into it, and a frame begins with the other half.
    const room = (viewport[length] - track[length]) / 2 + parseFloat(getComputedStyle(track)[margin]);
    return room > 0.5 && track[length] ? room / track[length] : 0;
  }

  #override(style: CSSStyleDeclaration): string | undefined {
    const text = style.getPropertyValue('--slider-columns');
    if (!text) return undefined;
    const value = columnsReader.read(text);
    if (!value) warnUnreadable(this.host, '--slider-columns', text, 'a number from 1');
    return value;
  }

  #resolve(text: string): void {
    // Every rule is tested, so that every breakpoint is being watched.
    const matching = rulesOf(text).filter(
      ({ from, own }) => !from || (own ? this.host.clientWidth >= from : this.#viewportReaches(from)),
    );
    this.#atWidth.set(text, matching.at(-1)?.value);
  }

  #viewportReaches(width: number): boolean {
    const query = this.#queries.get(width) ?? mediaQuery(this.host, `(min-width:${width}px)`);
    if (this.connection.active && !this.#queries.has(width)) {
      this.#queries.set(width, query);
      this.connection.listen(query, 'change', () => this.#measure());
    }
    return query.matches;
  }
}
