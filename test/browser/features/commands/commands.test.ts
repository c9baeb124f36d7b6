import { expect } from '@open-wc/testing';
import { click } from '../../support/input.js';
import { boxes, mount, stage, takeWarnings, times } from '../../support/page.js';

describe('commandfor', () => {
  it('steers the slider from any button, and submits no form', async () => {
    const commands = ['next', 'previous', 'go-to', 'play', 'pause', 'toggle', 'jump'];
    const element =
      await mount(`<form>${times(7, (n) => `<button type="button" commandfor="slider" command="--${commands[n]}" value="3">${commands[n]}</button>`)}</form>
      <image-slider id="slider">${boxes(6)}</image-slider><image-slider id="other">${boxes(2)}</image-slider>`);
    const states = [];
    for (const button of stage.querySelectorAll('button')) {
      await click(button);
      states.push(`${element.index}${element.playing ? ' playing' : ''}`);
    }
    expect(states).to.eql(['1', '0', '3', '3 playing', '3', '3 playing', '3 playing']);
    expect(takeWarnings().join()).to.match(/no command "--jump"/);
    expect(stage.querySelector('#other').index).to.equal(0);
  });
});
