import { expect } from '@open-wc/testing';
import { imageFolder } from '../../support/images.js';
import { slider, times, until } from '../../support/page.js';
import { dots, expectShowing, isDisabled, settle, showing, spans } from '../../support/screen.js';

const edges = (element) =>
  spans(element).flatMap(({ start, end }) => [start, end].map((edge) => Math.round(edge) + 0));
const sized = (side, ...sizes) =>
  times(sizes.length, (n) => `<div data-name="${n}" style="${side}:${sizes[n]}">${n}</div>`);
const NO_GAP = 'style="--slider-gap:0"';

describe('columns="auto"', () => {
  it('pages through mixed widths, and ends flush', async () => {
    const element = await slider(
      'columns="auto" style="--slider-gap:10px"',
      sized('width', '200px', '50%', '250px', '100px', '400px'),
    );
    expect(edges(element)).to.eql([0, 200, 210, 510, 520, 770]);
    element.next();
    await expectShowing(element, '2 3 4');
    expect(edges(element)[0]).to.equal(0);
    element.next();
    await settle(element);
    expect([edges(element).at(-1), isDisabled(element, 'next'), dots(element).length]).to.eql([600, true, 3]);
  });

  it('wraps, steps and centres', async () => {
    const element = await slider(
      `columns="auto" wrap step="1" ${NO_GAP}`,
      sized('width', '200px', '300px', '250px', '300px'),
    );
    element.previous();
    await expectShowing(element, '3 0 1');
    element.centered = true;
    await expectShowing(element, '2 3 0');
    expect(edges(element).slice(2, 4)).to.eql([150, 450]);
  });

  it('measures again as images load', async () => {
    const folder = imageFolder();
    const element = await slider(
      `columns="auto" ${NO_GAP}`,
      times(5, (n) => `<img data-name="${n}" alt="" src="${folder.path}/${n}-slow">`),
    );
    await folder.release();
    await until(() => showing(element) === '0 1 2 3');
    expect([edges(element).at(-1), element.pageCount]).to.eql([640, 2]);
  });

  it('reaches the end of a long list', async () => {
    const element = await slider(
      `columns="auto" ${NO_GAP}`,
      sized('width', ...Array.from({ length: 200 }, (_, n) => `${100 + (n % 3) * 100}px`)),
    );
    element.goTo(199);
    await settle(element);
    await until(() => showing(element).endsWith('199') && edges(element).at(-1) === 600);
    expect(edges(element)[0]).to.be.at.most(0);
  });

  it('is not misled by a transform, on a slide or around the slider', async () => {
    const element = await slider(
      'columns="auto" centered index="1" style="--slider-gap:10px;rotate:30deg"',
      sized('scale:.7;width', '200px', '200px', '200px', '200px'),
    );
    element.style.rotate = '';
    await settle(element);
    expect(edges(element)).to.eql([20, 160, 230, 370, 440, 580]);
  });

  it('makes full-size photos a filmstrip of the height that the slider has', async () => {
    const photo = (name, size) => `<img src="/photos/${name}.jpg" alt="" ${size}>`;
    const element = await slider(
      'columns="auto" pagination="none" style="height:120px;--slider-gap:0px"',
      `${photo('espresso', 'width="1800" height="1200"')}<a href="#">${photo('espresso', 'width="600" height="400" style="display:block"')}</a>${times(3, () => photo('espresso', ''))}`,
    );
    await until(() => `${edges(element)}` === '0,180,180,360,360,540,540,720');
    element.style.height = '200px';
    await until(() => `${edges(element)}` === '0,300,300,600');
  });
});
