import { create } from '../dom/create.js';
import { warnUnreadable } from '../dom/warn.js';
import { SizeWatcher, windowOf } from '../dom/watchers.js';
import { columns as columnsReader, parseColumns } from '../model/columns.js';
import type { Engine } from './engine.js';
import type { Host } from './feature.js';

/** Sliders that have connected or changed, and not been measured since. */
const waiting = new Set<Columns>();

/** Works out the columns and the writing direction that apply now, and notices when they change. */
export class Columns {
  value: number | 'auto' = 1;
  rtl = false;
  /** Styled so that it resizes when the slider's width, `--slider-columns` or the direction changes. */
  readonly probe = create('div', { className: 'probe' });
  readonly #queries = new Map<number, MediaQueryList>();
  private readonly host: Host;

  constructor(private readonly engine: Engine) {
    this.host = engine.host;
  }

  start(): void {
    const watcher = new SizeWatcher(this.host, () => this.#measure());
    watcher.watch([this.probe]);
    this.engine.onEnd(() => {
      waiting.delete(this);
      watcher.stop();
      this.#queries.clear();
    });
  }

  /** Says that the attribute may have changed. */
  invalidate(): void {
    // One that is not connected is measured anyway, and the set would keep it alive.
    if (this.engine.connected) waiting.add(this);
  }

  /** Measures if need be, and with it all that are waiting: reading between their renders restyles the page for each. */
  refresh(): void {
    if (!this.engine.connected) waiting.add(this);
    if (waiting.has(this)) for (const columns of waiting) columns.#measure();
  }

  /** Gives true if anything changed. */
  #measure(): boolean {
    waiting.delete(this);
    const style = getComputedStyle(this.host);
    const value = this.#resolve(this.#override(style) ?? this.host.columns);
    const rtl = style.direction === 'rtl';
    if (value === this.value && rtl === this.rtl) return false;
    this.value = value;
    this.rtl = rtl;
    this.host.requestUpdate();
    return true;
  }

  #override(style: CSSStyleDeclaration): string | undefined {
    const text = style.getPropertyValue('--slider-columns');
    if (!text) return undefined;
    const value = columnsReader.read(text);
    if (!value) warnUnreadable(this.host, '--slider-columns', text, 'a number from 1');
    return value;
  }

  #resolve(text: string): number | 'auto' {
    if (text === 'auto') return text;
    if (Number(text)) return Number(text);
    // Every rule is tested, so that every breakpoint is being watched.
    const matching = parseColumns(text)?.filter(
      ({ from, own }) => !from || (own ? this.host.clientWidth >= from : this.#viewportReaches(from)),
    );
    return matching?.at(-1)?.columns ?? 1;
  }

  #viewportReaches(width: number): boolean {
    const query = this.#queries.get(width) ?? windowOf(this.host).matchMedia(`(min-width:${width}px)`);
    if (this.engine.connected && !this.#queries.has(width)) {
      this.#queries.set(width, query);
      this.engine.listen(query, 'change', () => this.#measure());
    }
    return query.matches;
  }
}
