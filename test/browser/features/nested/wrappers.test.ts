import { expect } from '@open-wc/testing';
import '../../../../src/features/nested/index.js';
import { openPage } from '../../support/document.js';
import { click, press } from '../../support/input.js';
import { frames, mount, slider, stage, times, until } from '../../support/page.js';
import { expectShowing, focused, part, rect, rowsOf, showing, spans } from '../../support/screen.js';

const item = (n, attributes = '') => `<li data-name="${n}" ${attributes} style="min-height:100px">${n}</li>`;

describe('the elements between a slider and its slides', () => {
  for (const [attributes, content] of [
    ['', '<slider-slide>Slide</slider-slide>'],
    ['slide-selector="img"', '<img src="/photos/espresso.jpg" alt="Coffee" width="600" height="400">'],
  ]) {
    it(`leave a link around ${content.split(/[ >]/)[0]}> within reach of Tab`, async () => {
      const links = times(4, (n) => `<a href="#${n}" data-name="${n}">${content}</a>`);
      const element = await slider(`columns="2" ${attributes}`, `<div>${links}</div>`);
      part(element, 'previous').focus();
      for (const name of ['0', '1']) {
        await press('Tab');
        expect(focused().dataset.name).to.equal(name);
      }
      await press('Tab');
      expect(focused()).to.equal(part(element, 'next'));
    });
  }

  it('take their slides with them when a class hides them, on them or around the slider', async () => {
    const rows = times(4, (n) => `<div class="row-${n}"><article data-name="${n}">${n}</article></div>`);
    const element = await mount(`<style>.off, .filtered .row-2 { display: none }</style>
      <image-slider slide-selector="article" columns="3"><div>${rows}</div></image-slider>`);
    const { classList } = element.querySelector('.row-1');
    for (const [change, names] of [
      [() => classList.add('off'), '0 2 3'],
      [() => stage.classList.add('filtered'), '0 3'],
      [() => classList.remove('off'), '0 1 3'],
    ] as const) {
      change();
      await frames();
      await expectShowing(element, names);
    }
  });

  it('or when a media query does', async () => {
    const lists = `<ul class="narrow">${item('a') + item('b')}</ul><ul class="wide">${item('A') + item('B')}</ul>`;
    const { iframe, slider, loadScript } = await openPage(`<style>
      @media (width < 500px) { .wide { display: none } }
      @media (width >= 500px) { .narrow { display: none } }
    </style><image-slider slide-selector="li" columns="4">${lists}</image-slider>`);
    await loadScript('nested');
    expect(showing(slider)).to.equal('A B');
    iframe.style.width = '400px';
    await until(() => showing(slider) === 'a b');
  });
});

describe('slides in a wrapper', () => {
  for (const rule of ['#slider li { grid-area: 2 / 2 }', 'li { position: absolute; top: 40px; left: 0 }']) {
    it(`lie in their places despite ${rule}`, async () => {
      const element = await mount(`<style>${rule}</style>
        <image-slider id="slider" slide-selector="li" columns="2"><ul>${times(4, item)}</ul></image-slider>`);
      expect(rowsOf(spans(element).map(({ slide }) => slide))).to.equal('0 1');
      expect([rect(element.slides[0]).top, rect(element).height]).to.eql([20, 144]);
    });
  }

  it('fill the width of an upright slider with columns="auto"', async () => {
    const element = await slider(
      'slide-selector="li" orientation="vertical" columns="auto" style="height:300px"',
      `<ul>${times(4, item)}</ul>`,
    );
    expect([rect(element.slides[0]).width, rect(element.slides[0]).height]).to.eql([600, 100]);
  });

  it('come and go with an attribute that the selector names', async () => {
    const element = await slider(
      'slide-selector="li[data-on]" columns="3"',
      `<ul>${times(4, (n) => item(n, 'data-on'))}</ul>`,
    );
    element.slides[1].removeAttribute('data-on');
    await frames();
    await expectShowing(element, '0 2 3');
  });

  it('that a <slot> forwards come into view by a link', async () => {
    await mount(
      `<a href="#s3">Go</a><div>${times(5, (n) => `<p id="s${n}" data-name="${n}">${n}</p>`)}</div>`,
    );
    const root = stage.lastChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<image-slider><slot></slot></image-slider>';
    await frames();
    try {
      await click(stage.firstChild);
      await expectShowing(root.firstChild, '3');
    } finally {
      history.replaceState(null, '', location.pathname + location.search);
    }
  });
});
