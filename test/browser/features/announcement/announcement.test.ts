import { expect } from '@open-wc/testing';
import { imageFolder } from '../../support/images.js';
import { click, press } from '../../support/input.js';
import { boxes, fakeTime, frames, slider } from '../../support/page.js';
import { dots, focused, groupOf, part, speech } from '../../support/screen.js';

describe('the live region', () => {
  it("speaks the visitor's moves, and not autoplay, scripts or changes in slides", async () => {
    const time = fakeTime();
    const element = await slider('autoplay wrap');
    time.tick(5000);
    element.next();
    element.slides[3].setAttribute('label', 'Sunset');
    await frames();
    expect(speech(element).textContent).to.equal('');
    await click(part(element, 'next'));
    expect([speech(element).textContent, speech(element).ariaLive]).to.eql(['Sunset, 4 of 5', 'polite']);
    element.slides[0].textContent = 'tick';
    element.slides[4].remove();
    await frames();
    expect(speech(element).textContent).to.equal('Sunset, 4 of 5');
    expect(groupOf(element.slides[0]).closest('[aria-live]')).to.be.null;
  });

  it('follows `announce`, and speaks pages when several slides are in view', async () => {
    const element = await slider('announce="assertive" columns="2"');
    await click(part(element, 'next'));
    expect([speech(element).textContent, speech(element).ariaLive]).to.eql(['Page 2 of 3', 'assertive']);
    element.announce = 'off';
    await click(part(element, 'next'));
    expect(speech(element).textContent).to.equal('');
  });
});

describe('what has arrived', () => {
  const image = '<img alt="A red boat" width="160" height="90">';
  const arriving = (markup, attributes = '') => slider(attributes, `${boxes(1)}${markup}${boxes(1)}`);

  for (const [markup, said] of [
    [`<div label="Harbour"><h2>Boats</h2>${image}</div>`, 'Harbour'],
    [`<figure><h2>Boats</h2>${image}<figcaption>At dawn<br>in May</figcaption></figure>`, 'At dawn in May'],
    [`<slider-slide><p slot="caption">At dawn</p>${image}</slider-slide>`, 'At dawn'],
    [`<div>${image}<h3>\n Boats </h3></div>`, 'Boats'],
    [`<a href="#x"><img alt="">${image}</a>`, 'A red boat'],
    [`<div><dialog><h2>Terms</h2></dialog>${image}</div>`, 'A red boat'],
    ['<div><h2 style="display:none">Sold out</h2><h2>Boats</h2></div>', 'Boats'],
    [`<div><img hidden alt="On hover">${image}</div>`, 'A red boat'],
    ['<div><p role="heading" aria-level="2">Boats</p></div>', 'Boats'],
    ['<div><h2 style="visibility:hidden">About to fade in</h2></div>', 'About to fade in'],
    [`<h2>a${'🚤'.repeat(130)}</h2>`, `a${'🚤'.repeat(119)}`],
    [`<h2>${'Many words '.repeat(40)}</h2>`, `${'Many words '.repeat(9)}Many`],
  ]) {
    it(`is said as "${[...said].slice(0, 20).join('')}" for ${[...markup].slice(0, 40).join('')}`, async () => {
      const element = await arriving(markup);
      await click(part(element, 'next'));
      expect(speech(element).textContent).to.equal(`${said}, 2 of 3`);
    });
  }

  it('does not stay behind as stray text', async () => {
    const element = await arriving(image);
    const time = fakeTime();
    await click(part(element, 'next'));
    time.tick(1000);
    expect(speech(element).textContent).to.equal('A red boat, 2 of 3');
    time.tick(1000);
    expect(speech(element).textContent).to.equal('');
  });

  it('is dropped when the slider is taken off the page', async () => {
    const element = await arriving(image);
    fakeTime();
    await click(part(element, 'next'));
    const region = speech(element);
    expect(region.textContent).to.equal('A red boat, 2 of 3');
    element.remove();
    expect(region.textContent).to.equal('');
  });

  it('leaves the position to a dot that has taken focus', async () => {
    const element = await arriving(image);
    dots(element)[0].focus();
    await press('ArrowRight');
    expect([focused().ariaLabel, speech(element).textContent]).to.eql(['Page 2 of 3', 'A red boat']);
  });

  it('names thumbnails by the headings of slides that have not been shown yet', async () => {
    const element = await arriving('<div><h2>Boats</h2></div>', 'pagination="thumbnails"');
    expect(dots(element)[1].ariaLabel).to.equal('Boats, 2 of 3');
  });

  it('renames a thumbnail when its alt text changes', async () => {
    const element = await arriving(image, 'pagination="thumbnails"');
    await frames();
    element.slides[1].alt = 'A blue boat';
    await frames();
    expect(dots(element)[1].ariaLabel).to.equal('A blue boat, 2 of 3');
  });

  it('names a thumbnail by its alt text, which is then not said again', async () => {
    const element = await arriving(
      image.replace('<img', `<img src="${imageFolder().path}/a"`),
      'pagination="thumbnails"',
    );
    dots(element)[0].focus();
    await press('ArrowRight');
    expect([focused().ariaLabel, speech(element).textContent]).to.eql(['A red boat, 2 of 3', '']);
  });
});
