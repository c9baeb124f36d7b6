import { format } from './tables.js';
import { TARGETS } from './targets.js';

function boundOf({ atMost, below, atLeast }) {
  if (atMost !== undefined) return { text: `≤ ${format(atMost)}`, holds: (value) => value <= atMost };
  if (below !== undefined) return { text: `< ${format(below)}`, holds: (value) => value < below };
  if (atLeast !== undefined) return { text: `≥ ${format(atLeast)}`, holds: (value) => value >= atLeast };
}

function judge(metrics, { target, figure, against = [], requires, ...bounds }) {
  const read = ([metric, row, column]) => metrics[metric][row]?.median?.[column];
  const bound = boundOf(bounds);
  const goal = bound ? `${bound.text}${against.length ? '×' : ''}` : '-';
  const unjudged = (reason) => ({ target, goal, measured: reason, verdict: 'not measured' });

  // A target is never judged against only some of its peers: the fastest may be the one left out.
  const lacking = new Set(
    [figure, ...against].filter((name) => read(name) === undefined).map(([, row]) => row),
  );
  if (lacking.size) return unjudged(`needs ${[...lacking].join(', ')}`);
  const unfit =
    requires && [figure, ...against].find(([metric, row]) => read([metric, row, requires]) !== 'true');
  if (unfit) return unjudged(`needs "${requires}" of ${unfit[1]}`);

  const [lowest] = against.toSorted((a, b) => read(a) - read(b));
  const value = lowest ? read(figure) / read(lowest) : read(figure);
  const measured = lowest
    ? `${format(value)}× (${format(read(figure))} to ${format(read(lowest))} of ${lowest[1]})`
    : format(value);
  const verdict = bound ? (bound.holds(value) ? 'met' : 'missed') : 'for comparison';
  return { target, goal, value, measured, verdict };
}

/** Judges the targets of the metrics that were run. */
export const judgeTargets = (metrics) =>
  TARGETS.filter(({ figure: [metric] }) => metric in metrics).map((target) => judge(metrics, target));
