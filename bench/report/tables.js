export function format(value) {
  if (typeof value !== 'number') return value;
  return value.toLocaleString('en', {
    maximumFractionDigits: value < 1 ? 3 : value < 10 ? 2 : value < 100 ? 1 : 0,
  });
}

const markdown = (rows) => rows.map((row) => `| ${row.join(' | ')} |`).join('\n');

/** The first column also shows its range, so that noise is visible. */
export function metricTable(results) {
  const columns = Object.keys(Object.values(results).find(({ median }) => median)?.median ?? { result: 0 });
  const rows = Object.entries(results).map(([label, { median, samples, error, cannot }]) => {
    if (!median) return [label, cannot ?? `FAILED: ${error}`];
    const cells = columns.map((column) => format(median[column]));
    const firsts = samples.map((sample) => sample[columns[0]]);
    if (new Set(firsts).size > 1)
      cells[0] += ` (${format(Math.min(...firsts))}–${format(Math.max(...firsts))})`;
    return [label, ...cells];
  });
  return markdown([['subject', ...columns], ['---', ...columns.map(() => '---:')], ...rows]);
}

export function targetTable(verdicts) {
  const columns = ['target', 'goal', 'measured', 'verdict'];
  const rows = verdicts.map((verdict) => columns.map((column) => verdict[column]));
  return markdown([columns, columns.map(() => '---'), ...rows]);
}
