import { expect } from '@open-wc/testing';
import {
  click,
  drag,
  flick,
  hover,
  input,
  letGo,
  middleOf,
  pull,
  swipe,
  timedMouse,
} from '../../support/input.js';
import {
  box,
  boxes,
  devTools,
  frames,
  itWithDevTools,
  itWithNativeTouch,
  itWithTouch,
  mount,
  record,
  slider,
  stage,
  until,
} from '../../support/page.js';
import { movesOf, expectShowing, freeze, part, settle, showing, spans } from '../../support/screen.js';

const grip = (element) => middleOf(part(element, 'viewport'));
const startOf = (element, index) => spans(element).find(({ slide }) => slide === element.slides[index]).start;
const SLOW = 'style="--slider-duration:60s;--slider-easing:linear"';

describe('dragging', () => {
  it('follows the mouse, and glides on from where it is let go', async () => {
    const element = await slider(SLOW);
    const changes = record(element, 'slider-change');
    await pull(grip(element), -200);
    expect(startOf(element, 0)).to.be.closeTo(-200, 1);
    await letGo();
    await freeze(element, 0);
    expect(startOf(element, 0)).to.be.closeTo(-200, 1);
    await expectShowing(element, '1');
    expect(changes).to.eql([{ index: 1, previousIndex: 0, page: 1, cause: 'swipe' }]);
  });

  it('goes back after a short slow drag, and on after a longer one', async () => {
    const element = await slider('index="1"');
    await drag(grip(element), 32);
    await expectShowing(element, '1');
    await drag(grip(element), 52);
    await expectShowing(element, '0');
  });

  it('resists at an end, unless it wraps', async () => {
    const element = await slider();
    await pull(grip(element), 240);
    expect(startOf(element, 0)).to.be.within(20, 120);
    await letGo();
    await expectShowing(element, '0');
    element.wrap = true;
    await pull(grip(element), 240);
    expect(startOf(element, 0)).to.be.closeTo(240, 1);
    await letGo();
    await expectShowing(element, '4');
  });

  it('can be caught mid-move, and goes on when let go', async () => {
    const element = await slider(SLOW);
    element.next();
    await freeze(element, 0.25);
    const caught = startOf(element, 0);
    await pull(grip(element), 20);
    expect(movesOf(element)).to.be.empty;
    expect(startOf(element, 0)).to.be.closeTo(caught + 20, 1);
    await letGo();
    await expectShowing(element, '1');
  });

  it('goes on when slides are added under the pointer, and gives way to a script that moves', async () => {
    const element = await slider();
    await pull(grip(element), -100);
    element.prepend(box('new'));
    await frames();
    expect(startOf(element, 1)).to.be.closeTo(-100, 1);
    element.goTo(4);
    await letGo();
    await expectShowing(element, '3');
  });

  it('stays under the pointer inside a scaled ancestor', async () => {
    const element = await slider();
    stage.style.scale = '0.5';
    await pull(grip(element), -100);
    expect(startOf(element, 0)).to.be.closeTo(-100, 1);
  });

  it('runs the other way from right to left, and up and down when vertical', async () => {
    let element = await slider('dir="rtl"');
    await drag(grip(element), 100);
    await expectShowing(element, '1');
    element = await slider('orientation="vertical"');
    await drag(grip(element), -100);
    await expectShowing(element, '0');
    await drag(grip(element), 0, -100);
    await expectShowing(element, '1');
  });

  itWithDevTools('moves one page for a flick, however short, and several for a hard one', async () => {
    const element = await slider(SLOW, 12);
    await flick(grip(element), -30);
    await expectShowing(element, '1');
    await flick(grip(element), -120);
    await expectShowing(element, '2');
    await flick([540, 60], -480);
    expect(element.index).to.be.within(4, 8);
  });

  itWithDevTools('glides on at the speed of the flick', async () => {
    const element = await slider('style="--slider-duration:2s"');
    await flick(grip(element), -96);
    await freeze(element, 0);
    const before = startOf(element, 1);
    await freeze(element, 0.002);
    expect((before - startOf(element, 1)) / 4, 'px per ms').to.be.closeTo(1.5, 0.3);
  });

  it('is not a click, selects no text and lifts no image; the next click works', async () => {
    const content = () =>
      '<a href="#followed" style="display:block;height:100px"><img width="600" height="50" alt="" src="/photos/espresso.jpg">Some text</a>';
    const element = await slider('', boxes(3, content));
    let [clicks, lifts] = [0, 0];
    stage.addEventListener('click', (event) => (clicks++, event.preventDefault()));
    stage.addEventListener('dragend', () => lifts++);
    await drag([300, 40], -20);
    await settle(element);
    await drag([300, 40], -200);
    await expectShowing(element, '1');
    expect([clicks, lifts]).to.eql([0, 0]);
    await click(element.slides[1]);
    expect(clicks).to.equal(1);

    const words = await slider(
      '',
      boxes(3, () => 'word '.repeat(200)),
    );
    await drag(grip(words), -200);
    expect([words.index, `${getSelection()}`]).to.eql([1, '']);
  });

  it('leaves fields, range inputs and scrollable boxes their own gestures', async () => {
    const element = await slider(
      '',
      boxes(
        2,
        () => `<center><input value="some words here"><br><input type="range" value="50">
      <div id="wide" style="overflow:auto;width:200px"><p style="width:900px;margin:0">wide</p></div></center>`,
      ),
    );
    const [field, range] = element.querySelectorAll('input');
    for (const target of [field, range, element.querySelector('#wide')]) await drag(middleOf(target), -60);
    await expectShowing(element, '0');
    expect(Number(range.value)).to.be.below(25);
  });

  it('moves only the inner of two nested sliders', async () => {
    const outer = await slider(
      'columns="2" arrows="none"',
      boxes(4, () => `<image-slider arrows="none">${boxes(2)}</image-slider><p>Text</p>`),
    );
    const inner = outer.querySelector('image-slider');
    const changes = record(outer, 'slider-change');
    for (const _ of [1, 2]) await drag(grip(inner), -100);
    await expectShowing(inner, '1');
    await hover(part(inner, 'viewport'));
    await input(['wheel', -60, 0]);
    await until(() => inner.index === 0);
    expect(changes).to.eql([]);
    await drag(middleOf(outer.querySelector('p')), -100);
    await expectShowing(outer, '2 3');
  });

  it('does nothing with no-swipe', async () => {
    const element = await slider('no-swipe');
    await drag(grip(element), -200);
    await input(['wheel', 100, 0]);
    await expectShowing(element, '0');
  });
});

describe('touch', () => {
  const onLongPage = () =>
    mount(
      `<image-slider>${boxes(3, () => '<div style="height:400px"></div>')}</image-slider><div style="height:3000px"></div>`,
    );

  itWithTouch('moves the slider and not the page for a slanted swipe', async () => {
    const element = await onLongPage();
    await swipe(grip(element), -200, -60);
    await expectShowing(element, '1');
    expect(scrollY).to.equal(0);
  });

  itWithNativeTouch('scrolls the page and not the slider for an upward swipe', async () => {
    const element = await onLongPage();
    await swipe(grip(element), -50, -160);
    await until(() => scrollY > 50);
    expect([element.index, startOf(element, 0)]).to.eql([0, 0]);
  });

  itWithTouch('lets go when a second finger comes', async () => {
    const element = await slider();
    await input(['touch', 300, 60], ['slide', 250, 60], ['slide', 200, 60]);
    expect(showing(element)).to.equal('0 1');
    await input(['touch', 400, 80, 1], ['lift', 1], ['lift', 0]);
    await expectShowing(element, '0');
    await swipe(grip(element), -200);
    await expectShowing(element, '1');
  });

  itWithDevTools('lets go when the touch is cancelled', async () => {
    const element = await slider();
    const touch = (type, ...xs) =>
      devTools('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x) => ({ x, y: 60 })) });
    await touch('touchStart', 300);
    await touch('touchMove', 200);
    await until(() => showing(element) === '0 1');
    await touch('touchCancel');
    await frames();
    await expectShowing(element, '0');
  });

  itWithDevTools('follows a pen', async () => {
    const element = await slider();
    const pen = { pointerType: 'pen', button: 'left', buttons: 1, y: 60 };
    await timedMouse(
      { ...pen, type: 'mousePressed', x: 300 },
      { ...pen, type: 'mouseMoved', x: 250 },
      { ...pen, type: 'mouseReleased', x: 250, buttons: 0 },
    );
    await expectShowing(element, '1');
  });

  it('leaves pinch-zoom and vertical panning to the browser', async () => {
    const element = await slider();
    expect(getComputedStyle(part(element, 'viewport').firstElementChild).touchAction).to.equal(
      'pan-y pinch-zoom',
    );
  });
});
