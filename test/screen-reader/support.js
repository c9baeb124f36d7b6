// Debian's Orca, reading a real Chromium window. Its speech is taken from its debug log, and its sound goes nowhere.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../runner/chromium.js';

const PATIENCE_MS = 20_000;
const SETTINGS = {
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)',
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: { enableKeyEcho: false, sayAllOnLoad: false, pageSummaryOnLoad: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
  '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"',
  '.libao': 'default_driver=null',
};

export async function startOrca() {
  const home = mkdtempSync(join(tmpdir(), 'image-slider-orca-'));
  const env = {
    ...process.env,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    ACCESSIBILITY_ENABLED: '1',
    GTK_USE_PORTAL: '0',
  };
  const log = join(home, 'orca.log');
  for (const [name, text] of Object.entries(SETTINGS)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), `${text}\n`);
  }
  const programs = [['openbox'], ['speech-dispatcher', '-s', '-t', '0'], ['orca', '--debug-file', log]].map(
    ([command, ...args]) => spawn(command, args, { env, stdio: 'ignore' }),
  );
  const everything = () =>
    [
      ...(existsSync(log) ? readFileSync(log, 'utf8') : '').matchAll(
        /SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=)/g,
      ),
    ].map(([, text]) => text);
  let heard = 0;

  /** Waits until Orca has said this, and gives all that it has said since the last time. */
  async function hear(pattern) {
    const since = () => everything().slice(heard).join(' | ');
    for (const deadline = Date.now() + PATIENCE_MS; !pattern.test(since()) && Date.now() < deadline;)
      await sleep(100);
    const said = since();
    heard = everything().length;
    if (process.env.SHOW_SPEECH) console.log(said);
    assert.match(said, pattern);
    return said;
  }

  /** Orca goes on working after it has spoken, and may drop a key meanwhile. */
  async function idle() {
    for (let size; size !== (size = statSync(log).size);) await sleep(250);
  }

  await hear(/Screen reader on/);
  const options = await chromiumOptions();
  const args = [...options.args, '--force-renderer-accessibility', '--disable-gpu', '--test-type'];
  const browser = await puppeteer.launch({ ...options, args, env, headless: false, defaultViewport: null });
  const [page] = await browser.pages();
  await hear(/Chromium frame/);
  return {
    page,
    hear,
    idle,
    /** Through X, since Orca does not hear keys that the browser's driver gives. */
    async press(key, pattern) {
      await idle();
      execFileSync('xdotool', ['key', key]);
      return hear(pattern);
    },
    async stop() {
      await browser.close();
      for (const program of programs) program.kill('SIGKILL');
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
