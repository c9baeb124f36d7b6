import { readdirSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import postcss from 'postcss';
import { sharedInStylesheet } from './scripts/build/shared-values.js';
import { chromiumOptions, findOnPath } from './test/runner/chromium.js';
import { imageServer } from './test/runner/image-server.js';
import { inputPlugin } from './test/runner/input-plugin.js';
import { freePort } from './test/runner/ports.js';
import { webkitLauncher } from './test/runner/webkit.js';

// ENGINE is chromium, firefox or webkit. With BUILT set, the tests run against dist/cdn instead of src.
// With HALF set to 0 or 1, every other file is run.
const { ENGINE = 'chromium', BUILT, CI, COUNTS_FILE, GREP, HALF } = process.env;

const files = readdirSync('test/browser', { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .sort()
  .filter((_, at) => !HALF || at % 2 === Number(HALF))
  .map((file) => `test/browser/${file.replaceAll('\\', '/')}`);

// The runner listens on every interface whatever `hostname` says.
const { listen } = http.Server.prototype;
http.Server.prototype.listen = function (options, ...rest) {
  return listen.call(this, { ...options, host: '127.0.0.1' }, ...rest);
};

/** A tab that has had two fingers on it takes no touch once it has gone to another page. */
function withFreshTabs(launcher) {
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stopSession(id);
    await launcher.inactivePages.pop()?.puppeteerPage.close();
    return result;
  };
  return launcher;
}

// One tab at a time: input goes to the tab in front.
const LAUNCHERS = {
  chromium: async () =>
    withFreshTabs(chromeLauncher({ concurrency: 1, launchOptions: await chromiumOptions() })),
  firefox: () =>
    chromeLauncher({
      puppeteer: puppeteerCore,
      concurrency: 1,
      launchOptions: {
        browser: 'firefox',
        executablePath: findOnPath(['firefox-esr', 'firefox']),
        extraPrefsFirefox: {
          'network.dns.disabled': true,
          'ui.prefersReducedMotion': 0,
          'ui.primaryPointerCapabilities': 6,
          'ui.allPointerCapabilities': 6,
        },
      },
    }),
  webkit: webkitLauncher,
};
if (!LAUNCHERS[ENGINE])
  throw new Error(`ENGINE is "${ENGINE}". It takes ${Object.keys(LAUNCHERS).join(', ')}.`);

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** A file that cannot be imported has no failed test, so it counts as one. */
const countReporter = {
  stop({ sessions }) {
    const tests = sessions.flatMap(({ testResults }) => testsOf(testResults));
    const count = (matches) => tests.filter(matches).length;
    const counts = {
      passed: count(({ passed }) => passed),
      failed:
        count(({ passed, skipped }) => !passed && !skipped) + sessions.filter((s) => s.errors.length).length,
      skipped: count(({ skipped }) => skipped),
    };
    if (COUNTS_FILE) writeFileSync(COUNTS_FILE, JSON.stringify(counts));
  },
};

const builtFiles = {
  name: 'built-files',
  serve({ path }) {
    const [, addOn] = /^\/src\/features\/([\w-]+)\/index\.ts$/.exec(path) ?? [];
    if (addOn) return `import '/dist/cdn/image-slider.${addOn}.js';`;
    return {
      '/src/index.ts': "import '/dist/cdn/image-slider.js';",
      '/src/style.css': "@import '/dist/cdn/image-slider.css';",
    }[path];
  },
};

export default {
  files,
  hostname: '127.0.0.1',
  port: await freePort(),
  nodeResolve: { exportConditions: ['production'] },
  browsers: [await LAUNCHERS[ENGINE]()],
  plugins: [
    ...(BUILT ? [builtFiles] : []),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    {
      name: 'shared-values',
      transform: ({ path, body }) =>
        path.endsWith('.css') ? postcss(sharedInStylesheet).process(body).css : undefined,
    },
    inputPlugin(),
  ],
  middleware: [imageServer],
  reporters: [defaultReporter(), countReporter],
  // A CI server may starve a browser, so there a test gets a second try, which `support/page.ts` names.
  testFramework: { config: { timeout: 30_000, retries: CI ? 1 : 0, ...(GREP && { grep: GREP }) } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  coverageConfig: {
    include: ['src/**'],
    exclude: ['src/cloudinary/**'],
    reportDir: 'coverage/browser',
    threshold: { lines: 90, statements: 90, branches: 80, functions: 90 },
  },
};
