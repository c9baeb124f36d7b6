import { emit } from '../dom/emit.js';
import type { Layout } from '../model/layout.js';
import { viewOf } from '../model/view.js';
import type { Host } from './host.js';

const reported = new WeakMap<Host, string>();

/** Fires `slider-layout`, unless the slider's last one had the same figures. */
export function reportLayout(host: Host, layout: Layout, columns: number | 'auto'): void {
  const detail = {
    columns: columns === 'auto' ? viewOf(layout, 0).visible.length : columns,
    pageCount: layout.pageCount,
    slideCount: layout.count,
  };
  const report = JSON.stringify(detail);
  if (report === reported.get(host)) return;
  reported.set(host, report);
  emit(host, 'slider-layout', detail);
}

/** The slider's next report is sent whatever it says, as after each connect. */
export function forgetReport(host: Host): void {
  if (hasReported(host)) reported.set(host, '');
}

/** From its first report on, a slider reports each change of its index. */
export const hasReported = (host: Host): boolean => reported.has(host);
