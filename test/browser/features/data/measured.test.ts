import { expect } from '@open-wc/testing';
import '../../../../src/features/data/index.js';
import { imageFolder } from '../../support/images.js';
import { press } from '../../support/input.js';
import { dialogOf, rest } from '../../support/lightbox.js';
import { frames, slider, until } from '../../support/page.js';
import { settle, spans } from '../../support/screen.js';

/** A page that keeps a node for each product, or else uses its nodes again for other products. */
async function catalogue(attributes, keyed) {
  const { path } = imageFolder();
  const products = [150, 320, 210, 400, 120, 260, 180, 350, 90];
  const element = await slider(`slide-count="9" columns="auto" lightbox ${attributes}`, '');
  const nodes = new Map();
  const render = () => {
    const wanted = element.range.map((index, at) => {
      const width = products[index];
      const key = keyed ? width : at;
      if (!nodes.has(key)) nodes.set(key, new Image());
      const node = Object.assign(nodes.get(key), { src: `${path}/${width}`, alt: '' });
      node.style.cssText = `width:${width}px;height:100px`;
      Object.assign(node.dataset, { index, name: width });
      return node;
    });
    for (const child of [...element.children]) if (!wanted.includes(child)) child.remove();
    element.append(...wanted.filter((node) => !node.parentNode));
  };
  element.addEventListener('slider-range', render);
  render();
  await frames(4);
  const insert = (index, width) => {
    products.splice(index, 0, width);
    element.slideCount = products.length;
    render();
  };
  return [element, insert];
}

async function expectSideBySide(element) {
  await frames(4);
  await settle(element);
  const row = spans(element);
  expect(row.length).to.be.above(1);
  expect(row.slice(1).map(({ start }, at) => Math.round(start - row[at].end))).to.eql(
    row.slice(1).map(() => 16),
  );
}

describe('slide-count with columns="auto"', () => {
  for (const keyed of [true, false]) {
    it(`keeps slides side by side behind the lightbox when one is inserted, keyed: ${keyed}`, async () => {
      const [element, insert] = await catalogue('wrap', keyed);
      element.openLightbox();
      await until(() => dialogOf(element)?.open);
      await rest(element);
      await press('ArrowLeft');
      await until(() => element.index === 8);
      await expectSideBySide(element);
      insert(4, 300);
      await expectSideBySide(element);
      await press('Escape');
      await until(() => !dialogOf(element));
    });

    for (const attributes of ['wrap', 'dir="rtl"']) {
      it(`and through moves and insertions [${attributes}], keyed: ${keyed}`, async () => {
        const [element, insert] = await catalogue(attributes, keyed);
        for (const [step, index] of [8, 0, 5, 9, 2].entries()) {
          element.goTo(index);
          await expectSideBySide(element);
          insert(step + 2, 101 + step * 41);
          await expectSideBySide(element);
        }
      });
    }
  }
});
