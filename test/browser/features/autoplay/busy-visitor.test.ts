import { expect } from '@open-wc/testing';
import { click, clickAt, drag, input, middleOf, unhover } from '../../support/input.js';
import { boxes, frames, record, slider, stage, until } from '../../support/page.js';
import { settle } from '../../support/screen.js';

describe('autoplay and a visitor who is busy in a slide', () => {
  it('holds while an embedded player has focus', async () => {
    const element = await slider(
      'autoplay interval="60s"',
      boxes(3, () => '<iframe title="Film" srcdoc="Film"></iframe>'),
    );
    const states = record(element, 'slider-autoplay');
    await until(() => element.querySelector('iframe').contentDocument.body?.textContent);
    await click(element.querySelector('iframe'));
    await unhover();
    await frames(4);
    expect(states.at(-1).state).to.equal('held');
    await clickAt(700, 500);
    await until(() => states.at(-1).state === 'running');
  });

  for (const control of ['<button>Open</button>', '<a href="big.jpg" onclick="return false">Open</a>']) {
    it(`stops when ${control} is pressed`, async () => {
      const element = await slider(
        'autoplay interval="60s"',
        boxes(3, () => control),
      );
      await click(element.slides[0]);
      await frames();
      expect(element.playing).to.be.true;
      await click(element.slides[0].firstChild);
      await until(() => !element.playing);
    });
  }

  for (const [sign, open] of [
    ['says so', (button) => (button.ariaExpanded = 'true')],
    ['takes focus', () => stage.lastElementChild.focus()],
  ]) {
    it(`stops for a menu that opens on the press and ${sign}, and not for a press that opens none`, async () => {
      const element = await slider(
        'autoplay interval="60s"',
        boxes(3, () => '<button>Menu</button>'),
      );
      stage.append(document.createElement('button'));
      const button = element.querySelector('button');
      await drag(middleOf(button), 60);
      await settle(element);
      expect(element.playing).to.be.true;
      button.onpointerdown = (down) => {
        down.preventDefault();
        open(button);
      };
      await input(['move', ...middleOf(button)], ['down']);
      await until(() => !element.playing);
    });
  }

  it("leaves a slide's own play button working", async () => {
    const element = await slider(
      'autoplay interval="60s"',
      boxes(3, () => '<button commandfor="slider" command="--toggle">Toggle</button>'),
    );
    for (const playing of [false, true]) {
      await click(element.querySelector('button'));
      await frames();
      expect(element.playing).to.equal(playing);
    }
  });

  it("stops when a click on a plain slide opens the page's own dialog", async () => {
    const element = await slider('autoplay interval="60s"');
    const dialog = element.parentNode.appendChild(document.createElement('dialog'));
    element.slides[0].onclick = () => dialog.showModal();
    await click(element.slides[0]);
    await until(() => !element.playing);
    expect(dialog.open).to.be.true;
  });
});
