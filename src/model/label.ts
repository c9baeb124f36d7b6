/** Not `Intl`, whose first use costs milliseconds. */
const withCommas = (number: number): string => `${number}`.replace(/\B(?=(\d{3})+$)/g, ',');

/** Fills a label's `{index}` and `{count}`. People count from 1. */
export const fillLabel = (label: string, index: number, count: number, write = withCommas): string =>
  label.replace(/\{(index|count)\}/gi, (_, name: string) => write(/index/i.test(name) ? index + 1 : count));
