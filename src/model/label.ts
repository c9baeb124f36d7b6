/** Fills a label's `{index}` and `{count}`. People count from 1. */
export const fillLabel = (label: string, index: number, count: number): string =>
  label.replace(/\{(index|count)\}/gi, (_, name: string) => `${/index/i.test(name) ? index + 1 : count}`);
