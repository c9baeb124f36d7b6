// Measures the slider beside its peers. Prints a table of medians for each metric, then the targets.
// Times are main-thread CPU ms, to be compared within one run only. Exits with 1 when a sample fails.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from './harness/browser.js';
import { runMetric } from './harness/sampling.js';
import { METRICS } from './metrics/index.js';
import { format, metricTable, targetTable } from './report/tables.js';
import { judgeTargets } from './report/verdicts.js';
import { loadSubject, SUBJECT_NAMES } from './subjects/index.js';

const USAGE = 'Usage: npm run bench -- [--only a,b] [--metric m1,m2] [--runs N] [--json FILE]';

function choose(list, all) {
  const chosen = [...new Set(list?.split(',') ?? all)];
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`Unknown "${unknown}". Choose from: ${all.join(', ')}`);
  return chosen;
}

async function readPlan() {
  const text = { type: 'string' };
  const { only, metric, runs, json } = parseArgs({
    options: { only: text, metric: text, runs: text, json: text },
  }).values;
  if (runs !== undefined && !/^[1-9]\d*$/.test(runs)) throw new Error('--runs takes a positive integer');
  const metricNames = choose(metric, Object.keys(METRICS));
  const subjects = await Promise.all(choose(only, SUBJECT_NAMES).map(loadSubject));
  return { metricNames, subjects, runs: runs && Number(runs), jsonFile: json };
}

function refuse({ message }) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

const plan = await readPlan().catch(refuse);
const browser = await launch();
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, load ${format(loadavg()[0])}`;
const report = { chromium: browser.version, node: process.version, machine, metrics: {} };
console.log(`Chromium ${report.chromium}, Node ${report.node}, ${machine}`);
try {
  for (const name of plan.metricNames) {
    // A metric with one sample counts something that does not vary.
    const runs = METRICS[name].runs === 1 ? 1 : (plan.runs ?? METRICS[name].runs);
    const began = Date.now();
    const results = await runMetric(browser, name, METRICS[name], plan.subjects, runs);
    if (!Object.keys(results).length) continue;
    if (Object.values(results).some(({ error }) => error)) process.exitCode = 1;
    const seconds = Math.round((Date.now() - began) / 1000);
    console.log(`\n### ${name} (runs: ${runs}, ${seconds} s)\n\n${metricTable(results)}`);
    report.metrics[name] = results;
    report.targets = judgeTargets(report.metrics);
    // After each metric, so that a run which is cut short leaves what it has.
    if (plan.jsonFile) writeFileSync(plan.jsonFile, `${JSON.stringify(report, null, 2)}\n`);
  }
} finally {
  await browser.close();
}
if (!report.targets) refuse({ message: 'None of those subjects enters those metrics.' });
if (report.targets.length) console.log(`\n### Targets\n\n${targetTable(report.targets)}`);
