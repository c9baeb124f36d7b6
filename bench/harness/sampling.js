import { setTimeout as sleep } from 'node:timers/promises';

const LIMIT_SECONDS = 90;

function median(values) {
  if (values.some((value) => typeof value !== 'number')) return [...new Set(values)].join(' / ');
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

const medianOfEachColumn = (samples) =>
  Object.fromEntries(
    Object.keys(samples[0]).map((column) => [column, median(samples.map((sample) => sample[column]))]),
  );

async function failAfter(seconds) {
  await sleep(seconds * 1000, undefined, { ref: false });
  throw new Error(`took over ${seconds} s`);
}

function entrantsOf(name, metric, subjects) {
  return subjects
    .filter(
      (subject) =>
        (subject.metrics?.includes(name) ?? true) && (metric.subjects?.includes(subject.name) ?? true),
    )
    .flatMap((subject) =>
      Object.entries(metric.variants ?? { '': {} }).map(([variant, options]) => ({
        label: `${subject.name} ${variant}`.trim(),
        subject,
        options: { ...metric.page, ...options },
        result: { samples: [], cannot: subject.cannot?.[name] },
      })),
    );
}

/** Gives, for each row's label, its `samples` and one of `median`, `error` and `cannot`. */
export async function runMetric(browser, name, metric, subjects, runs) {
  const entrants = entrantsOf(name, metric, subjects);
  const measure = (tab) =>
    Promise.race([metric.measure(tab), failAfter(metric.limitSeconds ?? LIMIT_SECONDS)]);
  for (let run = 0; run < runs; run++) {
    for (const turn of entrants.keys()) {
      // Interleaved and rotating, so that a busy spell of the machine falls on all alike.
      const { subject, options, result } = entrants[(turn + run) % entrants.length];
      if (result.error || result.cannot) continue;
      try {
        result.samples.push(await browser.sample(subject, options, measure));
      } catch (error) {
        if (!browser.isConnected()) throw error;
        [result.error] = error.message.split('\n');
      }
    }
  }
  for (const { result } of entrants) {
    if (!result.error && !result.cannot) result.median = medianOfEachColumn(result.samples);
  }
  return Object.fromEntries(entrants.map(({ label, result }) => [label, result]));
}
