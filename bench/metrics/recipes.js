// The script that each recipe of the manual fetches, once a visitor has reached for all of it.
import { register } from 'tsx/esm/api';
import { bytesServed } from './loading.js';

const { readRecipes } = await register({ namespace: 'recipes' }).import(
  '../../demo/jobs/source.ts',
  import.meta.url,
);

const MEDIA_FILE = /[\w/-]+\.(jpg|png|svg|webm|mp4)/g;

export const RECIPES = Object.fromEntries(
  readRecipes().map(({ id, html }) => [id, { markup: html.replace(MEDIA_FILE, '/img/0/0.jpg') }]),
);

export async function recipeSize(tab) {
  const { page } = tab;
  await page.goto(tab.url);
  for (const element of await page.$$('image-slider, slider-lightbox, slider-button')) {
    await element.evaluate((each) => each.scrollIntoView());
    await page.keyboard.press('Tab');
    await tab.run(() => window.twoFrames());
  }
  await page.waitForFunction(() => !document.querySelector('.box :not(:defined)'));
  await page.waitForLoadState('networkidle');
  return { 'script brotli B': bytesServed(tab)['script brotli B'] };
}
