import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';

const MAX_TAB_STOPS = 40;

async function axeViolations(tab) {
  await tab.run(`() => { ${readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'))} }`);
  return tab.run(async () =>
    (await window.axe.run('.box', { preload: false })).violations.map(({ id }) => id),
  );
}

/** Runs in the page. Only the first slide is on screen to begin with. */
function describeFocus() {
  const focused = document.activeElement;
  const image = focused.matches('.box a') && focused.querySelector('img');
  return {
    isPastSlider: focused.id === 'after',
    wasOffScreen: image && !(image.dataset.n === '0' && window.showing(image)),
  };
}

export async function accessibility(tab) {
  await tab.load();
  await sleep(300);
  const rules = await axeViolations(tab);
  let [stops, offScreen, unseen] = [0, 0, 0];
  for (; stops < MAX_TAB_STOPS; stops++) {
    await tab.page.keyboard.press('Tab');
    const { isPastSlider, wasOffScreen } = await tab.run(describeFocus);
    if (isPastSlider) break;
    if (!wasOffScreen) continue;
    offScreen++;
    await sleep(700);
    if (!(await tab.run(() => window.showing(document.activeElement.querySelector('img'))))) unseen++;
  }
  return {
    'axe violations': rules.length,
    rules: rules.join(' ') || '-',
    'tab stops': stops < MAX_TAB_STOPS ? stops : `${MAX_TAB_STOPS}+`,
    'in off-screen slides': offScreen,
    'not brought into view': unseen,
  };
}
