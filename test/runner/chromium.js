import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const ADVICE =
  'Install Chromium or Chrome (on Debian or Ubuntu: apt-get install chromium), or set CHROME_PATH to one.';

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Headless, it would otherwise report that there is no mouse.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export const findOnPath = (names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(`No browser found. ${ADVICE}`);
  const { default: chromium } = await import('@sparticuz/chromium');
  const { spawnSync } = await import('node:child_process');
  const executablePath = await chromium.executablePath();
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    throw new Error(
      `The packaged Chromium needs libnss3, libnspr4 and libexpat1. Install those. Or: ${ADVICE}`,
    );
  }
  return { executablePath, args, headless: 'shell' };
}

/** Puppeteer's launch options for the system's Chromium, else for the one that ships in an npm package. */
export async function chromiumOptions() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
  const executablePath = CHROME_PATH || findOnPath(NAMES) || USUAL_PLACES.find(existsSync);
  return executablePath ? { executablePath, args } : packagedChromium();
}
