import { emit } from '../dom/emit.js';
import { viewOf } from '../model/view.js';
import type { Slider } from './feature.js';

/** Fires `slider-layout` after each connect, and whenever one of its figures changes. */
export class LayoutReport {
  #reported = '';

  constructor(private readonly slider: Slider) {}

  start(): void {
    this.#reported = '';
  }

  send(): void {
    const { host, navigation, arrangement } = this.slider;
    const { layout } = navigation.view;
    const { columns } = arrangement;
    const detail = {
      columns: columns === 'auto' ? viewOf(layout, 0).visible.length : columns,
      pageCount: layout.pageCount,
      slideCount: layout.count,
    };
    const report = JSON.stringify(detail);
    if (report === this.#reported) return;
    this.#reported = report;
    emit(host, 'slider-layout', detail);
  }
}
