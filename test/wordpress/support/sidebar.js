// A block's sidebar, as an owner uses it.
import { photos } from './posts.js';
import { editPost } from './visits.js';

export function withSidebar(editor) {
  const { page, field } = editor;
  async function fill(control, text) {
    await control.click({ count: 3 });
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  return {
    ...editor,
    valueOf: async (label) => (await field(label)).evaluate(({ value }) => value),
    type: async (label, text) => fill(await field(label), text),
    /** For WordPress's own controls, which name their fields in many ways. */
    fill: async (selector, text) => fill(await page.waitForSelector(selector), text),
    choose: async (label, value) => (await field(label)).select(value),
    tick: async (label) => (await field(label)).click(),
    open: (panel) => page.locator(`.components-panel__body-toggle::-p-text(${panel})`).click(),
    async tab(name) {
      await page.locator('[role=tab]::-p-text(Block)').click();
      const tab = `.block-editor-block-inspector [role=tab][aria-label=${name}]`;
      await page.locator(tab).click();
      await page.waitForSelector(`${tab}[aria-selected=true]`);
    },
    /** Gives something a colour of the theme's palette. */
    async paint(what, color) {
      const toggle = page.locator(`::-p-xpath(//button[@aria-expanded][normalize-space() = "${what}"])`);
      await toggle.click();
      await page.locator(`.components-popover button[aria-label$="${color}"]`).click();
      await page.keyboard.press('Escape');
      await page.waitForSelector('.components-popover .components-circular-option-picker', { hidden: true });
    },
    /** In the media library, which is open. WordPress keeps those that it has closed in the page. */
    async choosePhotos(some = photos) {
      const library = '.supports-drag-drop:not([style*="none"])';
      await page.locator(`${library} #menu-item-browse`).click();
      for (const { id } of some) await page.locator(`${library} .attachment[data-id="${id}"]`).click();
      const button = await page.waitForSelector(
        `${library} :is(.media-button-gallery, .media-button-select)`,
      );
      const isGallery = await button.evaluate((each) => each.matches('.media-button-gallery'));
      await button.click();
      if (isGallery) await page.locator(`${library} .media-button-insert`).click();
    },
  };
}

/** Opens a post at the settings of its first Image slider block. */
export async function editSlider(test, id) {
  const editor = withSidebar(await editPost(test, id));
  await editor.select('[data-type="image-slider/slider"]');
  await editor.tab('Settings');
  return editor;
}
