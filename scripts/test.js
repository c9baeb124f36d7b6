// Runs the Node tests and the browser tests, each with its coverage floor, and sums them up in one line.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';

const COUNTS_FILE = 'coverage/browser-counts.json';
const TAP_FILE = 'coverage/node.tap';

const succeeds = (command, env) =>
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, ...env } }).status === 0;

function runNodeTests() {
  const files = readdirSync('test/node', { recursive: true })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `test/node/${file}`);
  const coverage = 'c8 --check-coverage --lines 90 --all --reports-dir coverage/node --reporter text-summary';
  const reporters = `--test-reporter dot --test-reporter-destination stdout --test-reporter tap --test-reporter-destination ${TAP_FILE}`;
  // An export copies the CDN files into its gallery.
  if (!existsSync('origin/dist/slider')) succeeds('npm run build');
  const ok = succeeds(
    `npx ${coverage} --include "{src/cloudinary,origin/src}/**" node --import tsx --import ./test/runner/plain-asserts.js --test ${reporters} ${files.join(' ')}`,
  );
  const tap = existsSync(TAP_FILE) ? readFileSync(TAP_FILE, 'utf8') : '';
  const count = (name) => Number(new RegExp(`^# ${name} (\\d+)$`, 'm').exec(tap)?.[1] ?? 0);
  if (count('fail')) console.log(tap.match(/^ *not ok [^]*?^ *\.\.\.$/gm).join('\n'));
  return { ok, passed: count('pass'), failed: count('fail') + count('cancelled'), skipped: count('skipped') };
}

function runBrowserTests() {
  const ok = succeeds('npx web-test-runner --coverage', { COUNTS_FILE });
  const counts = existsSync(COUNTS_FILE) ? JSON.parse(readFileSync(COUNTS_FILE, 'utf8')) : {};
  return { ok, passed: 0, failed: 0, skipped: 0, ...counts };
}

rmSync('coverage', { recursive: true, force: true });
mkdirSync('coverage');
const runs = [runNodeTests(), runBrowserTests()];
// A run that ended badly with no failed test, for want of coverage or a browser, still counts.
for (const run of runs) if (!run.ok || !run.passed) run.failed ||= 1;
const total = (name) => runs.reduce((sum, run) => sum + run[name], 0);
console.log(
  `${total('passed')} passed, ${total('failed')} failed${total('skipped') ? `, ${total('skipped')} skipped` : ''}`,
);
process.exitCode = total('failed') ? 1 : 0;
