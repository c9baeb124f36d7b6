// The embedded page is a stand-in on the test server, which records what is asked of it.
import { expect } from '@open-wc/testing';
import sinon from 'sinon';
import '../../../../src/features/data/index.js';
import '../../../../src/features/embeds/index.js';
import '../../../../src/features/lightbox/index.js';
import { click, drag, middleOf, press, swipe, unhover } from '../../support/input.js';
import {
  frames,
  itWithTouch,
  mount,
  record,
  slider,
  takeWarnings,
  times,
  until,
} from '../../support/page.js';
import { focused, groupOf, part, rect, settle } from '../../support/screen.js';

let group = 0;
const standIn = () => `/images/embed-${group}/player`;
const requests = async () => (await fetch(`/requests/embed-${group}`)).json();
const slideWith = (address) =>
  `<slider-slide src="/images/embeds/poster" alt="A film" embed="${address}"><p slot="caption"><a href="#more">The film</a></p></slider-slide>`;
const photos = (count) =>
  times(count, () => '<slider-slide src="/images/embeds/photo" alt="A photo"></slider-slide>');
const gallery = (attributes = '', address = standIn()) => slider(attributes, slideWith(address) + photos(2));
const buttonOf = (slide) => part(slide, 'embed-play');
const frameOf = (slide) => slide.shadowRoot.querySelector('iframe');

describe('embed', () => {
  beforeEach(() => (group = Math.random().toString(36).slice(2)));

  it('asks nothing of the other site until play is pressed, and then fills the slide', async () => {
    const element = await gallery();
    const [slide] = element.slides;
    expect(buttonOf(slide).getAttribute('aria-label')).to.equal('Play video, The film');
    expect(middleOf(buttonOf(slide))).to.eql(middleOf(slide));
    await expect(element).to.be.accessible();
    expect(await requests()).to.eql([]);
    const before = rect(slide).toJSON();
    await click(buttonOf(slide));
    await until(async () => (await requests()).length);
    const frame = frameOf(slide);
    expect([rect(frame).toJSON(), rect(slide).toJSON()]).to.eql([before, before]);
    expect(frame.title).to.equal('The film');
    expect(frame.getAttribute('allow')).to.include('autoplay').and.include('fullscreen');
    expect(buttonOf(slide).checkVisibility()).to.be.false;
    expect(slide.querySelector('a').checkVisibility({ visibilityProperty: true })).to.be.false;
  });

  it("frames a YouTube address as that site's private player", async () => {
    const [slide] = (await gallery('', 'youtu.be/aB3_x-9Zk0Q?t=9')).slides;
    // Keeps the frame from asking the real site.
    const given = sinon.spy();
    sinon.stub(HTMLIFrameElement.prototype, 'src').set(given);
    await click(buttonOf(slide));
    expect(given.args).to.eql([
      ['https://www.youtube-nocookie.com/embed/aB3_x-9Zk0Q?start=9&autoplay=1&playsinline=1'],
    ]);
  });

  it('can be dragged by its button, which then plays nothing', async () => {
    const element = await gallery();
    await drag(middleOf(buttonOf(element.slides[0])), -310);
    expect([element.index, frameOf(element.slides[0])]).to.eql([1, null]);
  });

  itWithTouch('can be swiped', async () => {
    const element = await gallery();
    await swipe(middleOf(buttonOf(element.slides[0])), -310);
    expect([element.index, await requests()]).to.eql([1, []]);
  });

  it('holds autoplay until its slide leaves, and then goes', async () => {
    const element = await gallery('autoplay interval="600s"');
    const [slide] = element.slides;
    const clock = record(element, 'slider-autoplay');
    await click(buttonOf(slide));
    await unhover();
    focused().blur();
    await frames(4);
    expect(clock.at(-1).state).to.equal('held');
    element.next();
    await element.updateComplete;
    expect([frameOf(slide), clock.at(-1).state]).to.eql([null, 'running']);
    element.previous();
    await settle(element);
    expect([frameOf(slide), buttonOf(slide).checkVisibility()]).to.eql([null, true]);
  });

  it('takes the keyboard into the player, and on to the next slide when the player goes', async () => {
    const element = await gallery();
    const [slide, next] = element.slides;
    buttonOf(slide).focus();
    await press('Enter');
    expect(focused() === frameOf(slide)).to.be.true;
    element.next();
    await settle(element);
    expect(focused() === groupOf(next)).to.be.true;
  });

  it('plays one at a time, and keeps playing while its slide stays in view', async () => {
    const element = await slider(
      'columns="3" step="1"',
      times(4, () => slideWith(standIn())),
    );
    const open = () => element.slides.map((slide) => !!frameOf(slide));
    for (const at of [0, 1]) await click(buttonOf(element.slides[at]));
    const frame = frameOf(element.slides[1]);
    element.next();
    await settle(element);
    expect(open()).to.eql([false, true, false, false]);
    expect(frameOf(element.slides[1]) === frame).to.be.true;
  });

  it('opens no lightbox, and goes when one opens', async () => {
    const element = await gallery('lightbox');
    const opened = record(element, 'slider-lightbox');
    await click(buttonOf(element.slides[0]));
    expect([opened, !!frameOf(element.slides[0])]).to.eql([[], true]);
    element.openLightbox(0);
    await until(() => opened.length);
    expect(frameOf(element.slides[0])).to.be.null;
    element.closeLightbox();
    await until(() => opened.length > 1);
  });

  it('holds a slider around its own, and goes when that one moves on', async () => {
    const inner = `<image-slider aria-label="Inner">${slideWith(standIn())}${photos(1)}</image-slider>`;
    const outer = await slider(
      'autoplay interval="600s" hold-on="none"',
      `<div>${inner}</div>${photos(1)}<p>c</p>`,
    );
    const slide = outer.querySelector('[embed]');
    const clock = record(outer, 'slider-autoplay');
    await click(buttonOf(slide));
    focused().blur();
    outer.requestUpdate();
    await frames(4);
    expect([!!frameOf(slide), clock.at(-1)?.state]).to.eql([true, 'held']);
    outer.next();
    await settle(outer);
    expect([!!frameOf(slide), clock.at(-1).state]).to.eql([false, 'running']);
  });

  it('goes when the page hides the slider, as by closing a dialog', async () => {
    const element = await mount(
      `<dialog open style="width:400px"><image-slider aria-label="Quick view">${slideWith(standIn())}${photos(1)}</image-slider></dialog>`,
    );
    const [slide] = element.slides;
    await click(buttonOf(slide));
    await frames();
    expect(!!frameOf(slide)).to.be.true;
    element.parentElement.close();
    await until(() => !frameOf(slide));
    element.parentElement.show();
    expect(buttonOf(slide).checkVisibility()).to.be.true;
  });

  it('follows its attribute and its label', async () => {
    const element = await gallery();
    const [slide] = element.slides;
    await click(buttonOf(slide));
    slide.embed += '-2';
    element.labelEmbed = 'Watch';
    await frames();
    expect([frameOf(slide), buttonOf(slide).getAttribute('aria-label')]).to.eql([null, 'Watch, The film']);
    slide.embed = '';
    await frames();
    expect(buttonOf(slide)).to.be.undefined;
  });

  it('has its button again after a long way, and after a move to another parent', async () => {
    const element = await slider('', slideWith(standIn()) + photos(60));
    for (const index of [30, 0]) {
      element.goTo(index, { animate: false });
      await settle(element);
    }
    await click(buttonOf(element.slides[0]));
    element.parentNode.append(element);
    await frames(3);
    expect([frameOf(element.slides[0]), rect(buttonOf(element.slides[0])).width]).to.eql([null, 68]);
  });

  it('is taken from an item, whose link it does not follow', async () => {
    const element = await slider('', '');
    element.items = [
      { src: '/images/embeds/poster', embed: standIn(), href: '#followed' },
      '/images/embeds/photo',
    ];
    await until(() => element.querySelector('slider-slide')?.shadowRoot?.querySelector('button'));
    await click(buttonOf(element.querySelector('slider-slide')));
    await until(async () => (await requests()).length);
    expect(location.hash).to.equal('');
  });

  for (const address of [
    'javascript:alert(1)',
    'data:text/html,film',
    'ftp://127.0.0.1/film',
    '<iframe src=film>',
  ]) {
    it(`warns of ${address}, and shows the picture alone`, async () => {
      const element = await gallery('', address);
      expect(buttonOf(element.slides[0])).to.be.undefined;
      expect(takeWarnings()).to.eql([
        `<slider-slide>: cannot read embed="${address}". It takes an http or https address.`,
      ]);
    });
  }
});
