// A slider in the real Radix and Vaul, which are shadcn/ui's Dialog, Menu and Drawer.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { visit } from './visitor.js';

const SLIDER = 'image-slider';
const DESKTOP = { width: 1000, height: 800 };
const PHONE = { width: 390, height: 800, hasTouch: true };

/** Runs in the page. */
function focusedName() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused.part[0] ?? focused.textContent;
}

const POINTERS = {
  mouse: ({ mouse }) => ({
    press: (x, y) => mouse.move(x, y).then(() => mouse.down()),
    move: (x, y) => mouse.move(x, y),
    lift: () => mouse.up(),
  }),
  finger: ({ touchscreen }) => ({
    press: (x, y) => touchscreen.touchStart(x, y),
    move: (x, y) => touchscreen.touchMove(x, y),
    lift: () => touchscreen.touchEnd(),
  }),
};

async function openQuickView(test, address, viewport, pointerName = 'mouse') {
  const visitor = await visit(test, address, { viewport });
  const { page } = visitor;
  const pointer = POINTERS[pointerName](page);
  const atRest = () =>
    page.waitForFunction(() =>
      [document, document.querySelector('image-slider').shadowRoot]
        .flatMap((root) => root.getAnimations())
        .every(({ playState }) => playState !== 'running'),
    );
  const boxOf = async (selector) => (await page.waitForSelector(selector, { visible: true })).boundingBox();
  await page.waitForNetworkIdle();
  await visitor.press('Quick view');
  await page.waitForSelector('image-slider:state(drawn)');
  await page.waitForNetworkIdle();
  await atRest();
  return Object.assign(visitor, {
    isOpen: () => page.evaluate(() => !!document.querySelector('[role=dialog][data-state=open]')),
    isEnlarged: async () => !!(await page.$('>>> dialog:modal')),
    async tap(selector) {
      const { x, y, width, height } = await boxOf(`${SLIDER} >>> ${selector}`);
      await pointer.press(x + width / 2, y + height / 2);
      await pointer.lift();
    },
    /** From a fifth of the way into the slider, first by a few px as a hand does. */
    async pull(dx, dy) {
      await atRest();
      const { x, y, width } = await boxOf(SLIDER);
      const from = [x + width * (dx < 0 ? 0.8 : 0.2), y + 50];
      await pointer.press(...from);
      for (const share of [0.02, 0.2, 0.4, 0.7, 1])
        await pointer.move(from[0] + dx * share, from[1] + dy * share);
      await visitor.rest();
      await pointer.move(from[0] + dx, from[1] + dy);
      await pointer.lift();
    },
  });
}

/** `originFor(test)` gives the address of the app with the manual's quick view. */
export function itIsAtHomeInDialogs(originFor) {
  for (const [place, viewport, pointer] of [
    ['Dialog', DESKTOP, 'mouse'],
    ['Drawer', PHONE, 'mouse'],
    ['Drawer', PHONE, 'finger'],
  ]) {
    it(`has arrows, thumbnails, drags and a lightbox in a ${place}, by ${pointer}`, async (test) => {
      const visitor = await openQuickView(test, `${await originFor(test)}/product`, viewport, pointer);
      assert.equal(!!(await visitor.page.$('[data-vaul-drawer]')), place === 'Drawer');
      await visitor.tap('[part~=next]');
      await visitor.sees('B', SLIDER);
      await visitor.tap('[part~=dot]:last-of-type');
      await visitor.sees('D', SLIDER);
      await visitor.pull(260, 0);
      await visitor.sees('C', SLIDER);
      await visitor.tap('[part~=expand]');
      await visitor.waitFor(visitor.isEnlarged, true);
      await visitor.tap('[part~=lightbox-close]');
      await visitor.waitFor(visitor.isEnlarged, false);
      assert.deepEqual([await visitor.isOpen(), visitor.complaints], [true, []]);
    });
  }

  for (const [place, viewport, round] of [
    ['Dialog', DESKTOP, ['previous', 'next', 'dot', 'expand', 'Close']],
    ['Drawer', PHONE, ['previous', 'next', 'dot', 'expand']],
  ]) {
    it(`lets Tab go round its controls in a ${place}, both ways`, async (test) => {
      const visitor = await openQuickView(test, `${await originFor(test)}/product`, viewport);
      const { page } = visitor;
      await page.focus(`${SLIDER} >>> [part~=previous]`);
      async function tabThrough(names) {
        for (const name of names) {
          await page.keyboard.press('Tab');
          await visitor.waitFor(() => page.evaluate(focusedName), name);
        }
      }
      await tabThrough([...round.slice(1), round[0]]);
      await page.keyboard.down('Shift');
      await tabThrough(round.toReversed());
      await page.keyboard.up('Shift');
      await page.keyboard.press('ArrowRight');
      await visitor.sees('B', SLIDER);
    });
  }

  for (const pointer of Object.keys(POINTERS)) {
    it(`leaves a side drawer where it is when a ${pointer} swipes back`, async (test) => {
      const visitor = await openQuickView(test, `${await originFor(test)}/side-drawer`, PHONE, pointer);
      await visitor.pull(220, 0);
      await visitor.sees('B', SLIDER);
      const left = await visitor.page.$eval('[role=dialog]', (drawer) => drawer.getBoundingClientRect().left);
      assert.deepEqual([await visitor.isOpen(), left], [true, PHONE.width - 384]);
    });

    it(`lets a ${pointer} pull a drawer down from a slide`, async (test) => {
      const visitor = await openQuickView(test, `${await originFor(test)}/product`, PHONE, pointer);
      await visitor.pull(0, 250);
      await visitor.waitFor(visitor.isOpen, false);
    });
  }

  it("calls its own onClick for an arrow, and not its card's", async (test) => {
    const visitor = await visit(test, `${await originFor(test)}/card`);
    await visitor.clickArrow('next');
    await visitor.sees('B');
    await visitor.page.click('#gallery');
    await visitor.output('clicks', 'gallery gallery card');
  });

  it('stops autoplay for a menu in a slide', async (test) => {
    const visitor = await visit(test, `${await originFor(test)}/card`);
    await visitor.page.waitForSelector('#offers:state(playing)');
    await visitor.press('Share');
    await visitor.reads('[role=menu]', 'Copy link');
    await visitor.page.waitForSelector('#offers:not(:state(playing))');
  });
}
