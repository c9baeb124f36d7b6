import { emit } from '../dom/emit.js';
import { viewOf } from '../model/view.js';
import type { Arrangement } from './arrangement.js';
import { Controller, type Host } from './controller.js';
import type { Navigation } from './navigation.js';

/** Fires `slider-layout` after each connect, and whenever one of its figures changes. */
export class LayoutReport extends Controller {
  #reported = '';

  constructor(
    host: Host,
    private readonly arrangement: Arrangement,
    private readonly navigation: Navigation,
  ) {
    super(host);
  }

  protected override start(): void {
    this.#reported = '';
  }

  hostUpdated(): void {
    const { layout } = this.navigation.view;
    const { columns } = this.arrangement;
    const detail = {
      columns: columns === 'auto' ? viewOf(layout, 0).visible.length : columns,
      pageCount: layout.pageCount,
      slideCount: layout.count,
    };
    const report = JSON.stringify(detail);
    if (report === this.#reported) return;
    this.#reported = report;
    emit(this.host, 'slider-layout', detail);
  }
}
