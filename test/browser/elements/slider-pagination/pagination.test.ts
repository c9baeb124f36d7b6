import { expect } from '@open-wc/testing';
import { imageFolder } from '../../support/images.js';
import { click, press } from '../../support/input.js';
import { boxes, frames, mount, record, slider, stage, times, until } from '../../support/page.js';
import { dots, expectShowing, focused, part, rect } from '../../support/screen.js';

describe('<slider-pagination>', () => {
  it('shows numbers and a fraction', async () => {
    const element = await slider('pagination="numbers" columns="2"');
    expect(dots(element).map(({ innerText }) => innerText)).to.eql(['1', '2', '3']);
    await click(dots(element)[1]);
    element.pagination = 'fraction';
    await frames();
    expect(part(element, 'pagination').innerText).to.equal('2 / 3');
  });

  it('shows a window of seven numbers in a long list, which fits a phone', async () => {
    const element = await slider('pagination="numbers" index="199" arrows="none"', 400);
    stage.style.width = '320px';
    await click(dots(element).at(-1));
    await expectShowing(element, '202');
    expect(dots(element).map(({ innerText }) => +innerText)).to.eql([200, 201, 202, 203, 204, 205, 206]);
    expect(focused().innerText).to.equal('203');
    for (const dot of dots(element))
      expect(rect(dot).left).to.be.within(rect(element).left, rect(element).right - rect(dot).width);
  });

  for (const [count, index, numbers] of [
    [400, 199, [198, 199, 200, 201, 202]],
    [400, 399, [396, 397, 398, 399, 400]],
    [11, 0, [1, 2, 3, 4, 5]],
  ] as const) {
    it(`shows five whole numbers of ${count} at ${index}, beside the arrows on a phone`, async () => {
      stage.style.width = '320px';
      const element = await slider(`pagination="numbers" index="${index}"`, count);
      const shown = dots(element).filter((dot) => dot.checkVisibility());
      expect(shown.map(({ innerText }) => +innerText)).to.eql(numbers);
      expect(rect(shown[0]).left).to.be.at.least(rect(element).left);
      expect(rect(shown[4]).right).to.be.at.most(rect(part(element, 'previous')).left);
    });
  }

  it('replaces the built-in one, and hides its own children', async () => {
    const element = await slider(
      '',
      `${boxes(3)}<slider-pagination type="numbers"><a href="#a">1</a></slider-pagination>`,
    );
    const pagination = element.querySelector('slider-pagination');
    expect([dots(element).length, pagination.firstChild.checkVisibility()]).to.eql([0, false]);
    await click(dots(pagination)[2]);
    await expectShowing(element, '2');
  });

  it('steers a slider elsewhere that arrives later', async () => {
    await mount('<slider-pagination for="late"></slider-pagination>');
    const pagination = stage.firstElementChild;
    stage.insertAdjacentHTML('beforeend', `<image-slider id="late" wrap>${boxes(4)}</image-slider>`);
    const element = stage.lastElementChild;
    const changes = record(element, 'slider-change');
    await frames();
    dots(pagination)[0].focus();
    await press('ArrowLeft');
    await expectShowing(element, '3');
    expect([focused(), changes[0].cause]).to.eql([dots(pagination)[3], 'pagination']);
  });

  it("takes thumbnails from `thumbnail`, else the slide's image, and follows a new order", async () => {
    const { path } = imageFolder();
    const element = await slider(
      'pagination="thumbnails"',
      `<slider-slide src="${path}/a" thumbnail="${path}/a-small" alt=""></slider-slide>
      <slider-slide src="${path}/b" alt=""></slider-slide><a href="#c"><img src="${path}/c" alt="c"></a><p>Text</p>`,
    );
    const thumbnails = () =>
      dots(element).map((dot) => dot.querySelector('img')?.src.split('/').pop() ?? dot.innerText.trim());
    expect(thumbnails()).to.eql(['a-small', 'b', 'c', '4']);
    element.append(element.slides[1]);
    await frames();
    expect(thumbnails()).to.eql(['a-small', 'c', '3', 'b']);
  });

  it('keeps the current thumbnail in view without scrolling the page, and loads few', async () => {
    const folder = imageFolder();
    const element = await mount(
      `<div style="height:500px"></div><image-slider pagination="thumbnails">${times(300, (n) => `<p thumbnail="${folder.path}/${n}">${n}</p>`)}</image-slider><div style="height:900px"></div>`,
    );
    expect((await folder.settled(5)).length).to.be.at.most(51);
    element.goTo(20);
    await until(() => {
      const { left, right } = rect(part(element, 'dot-current'));
      return part(element, 'dot-current').ariaLabel === '21 of 300' && left > 20 && right < 620;
    });
    expect(scrollY).to.equal(0);
  });

  it('has a far thumbnail in view as soon as it is current', async () => {
    const element = await slider('pagination="thumbnails"', 40);
    element.goTo(39);
    await element.updateComplete;
    expect(rect(part(element, 'dot-current')).right).to.be.at.most(rect(element).right);
  });
});
