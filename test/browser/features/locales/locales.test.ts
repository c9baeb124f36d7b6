import { expect } from '@open-wc/testing';
import '../../../../src/features/data/index.js';
import * as locales from '../../../../src/features/locales/index.js';
import { click } from '../../support/input.js';
import { buttonNamed, closed, dialogOf, gallery } from '../../support/lightbox.js';
import { boxes, frames, isBuilt, mount, slider, stage, takeWarnings } from '../../support/page.js';
import { dots, groupOf, part, speech } from '../../support/screen.js';

const nextOf = (element) => part(element, 'next').ariaLabel;

describe('languages', () => {
  it('gives every word in the nearest lang', async () => {
    const element = await mount(
      `<div lang="fr"><p lang="de-AT"></p><div lang="de"><image-slider autoplay>${boxes(3)}</image-slider></div></div>`,
    );
    const group = groupOf(element.slides[0]);
    expect([nextOf(element), part(element, 'play').ariaLabel, part(element, 'pagination').ariaLabel]).to.eql([
      'Nächste Folie',
      'Diashow anhalten',
      'Seite auswählen',
    ]);
    expect([
      dots(element)[1].ariaLabel,
      group.ariaLabel,
      group.ariaRoleDescription,
      element.labelSliderRole,
    ]).to.eql(['Seite 2 von 3', '1 von 3', 'Folie', 'Karussell']);
    await click(part(element, 'next'));
    expect(speech(element).textContent).to.equal('2 von 3');
    expect(element.getAttributeNames()).to.eql(['autoplay', 'index']);
  });

  for (const [lang, word] of Object.entries({
    'pt-BR': 'Próximo slide',
    PT_br: 'Próximo slide',
    'zh-CN': '下一张幻灯片',
    'zh-TW': '下一張投影片',
    'zh-Hant-HK': '下一張投影片',
    'zh-Hans-HK': '下一张幻灯片',
    no: 'Neste lysbilde',
    'en-GB': 'Next slide',
    tlh: 'Next slide',
    constructor: 'Next slide',
    'de-': 'Nächste Folie',
    '': 'Next slide',
  })) {
    it(`says "${word}" for lang="${lang}"`, async () => {
      expect(nextOf(await slider(`lang="${lang}"`))).to.equal(word);
    });
  }

  it('follows lang across shadow roots, as it changes', async () => {
    const root = stage.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    root.innerHTML = `<div><image-slider>${boxes(3)}</image-slider></div>`;
    const words = [];
    for (const [holder, lang] of [
      [stage, 'es'],
      [root.firstElementChild, 'it'],
      [root.firstElementChild, 'en'],
    ] as const) {
      await frames();
      holder.setAttribute('lang', lang);
      await frames();
      words.push(nextOf(root.querySelector('image-slider')));
    }
    expect(words).to.eql(['Diapositiva siguiente', 'Diapositiva successiva', 'Next slide']);
  });

  it('lets a label win, also an English one', async () => {
    const element = await slider('lang="de" label-next="Weiter"');
    element.labelPrevious = 'Previous slide';
    await frames();
    expect([nextOf(element), part(element, 'previous').ariaLabel]).to.eql(['Weiter', 'Previous slide']);
    element.labelNext = null;
    await frames();
    expect(nextOf(element)).to.equal('Nächste Folie');
  });

  it("writes numbers in the language's way", async () => {
    const fractionIn = async (lang) =>
      part(
        await slider(`lang="${lang}" slide-count="1000000" index="11" pagination="fraction"`, ''),
        'pagination',
      ).textContent.trim();
    expect([await fractionIn('de'), await fractionIn('fa')]).to.eql(['12 / 1.000.000', '۱۲ / ۱٬۰۰۰٬۰۰۰']);
    expect(dots(await slider('lang="ar-EG" pagination="numbers"'))[1].textContent.trim()).to.equal('٢');
  });

  it('reaches the lightbox', async () => {
    const { element } = await gallery('lightbox lang="nl"');
    await click(buttonNamed(element.shadowRoot, 'Vergroten'));
    expect(part(element, 'lightbox-close').ariaLabel).to.equal('Sluiten');
    expect(nextOf(dialogOf(element).querySelector('image-slider'))).to.equal('Volgende dia');
    element.closeLightbox();
    await closed(element);
  });

  // A script tag has no exports.
  (isBuilt ? it.skip : it)('takes a language or single words from defineLocale', async () => {
    const [welsh, brazilian] = (
      await mount(
        ['cy', 'pt-BR'].map((lang) => `<image-slider lang="${lang}">${boxes(2)}</image-slider>`).join(''),
      )
    ).parentElement.children;
    locales.defineLocale('cy', { labelNext: 'Nesaf' });
    locales.defineLocale('pt-br', { next: 'Avançar', nxet: 'x' } as never);
    locales.defineLocale(null, null);
    await frames();
    expect([welsh, brazilian].flatMap((each) => [nextOf(each), part(each, 'previous').ariaLabel])).to.eql([
      'Nesaf',
      'Previous slide',
      'Avançar',
      'Slide anterior',
    ]);
    expect(takeWarnings().join()).to.match(/cannot use "nxet".*takes a language tag/);
  });

  (isBuilt ? it.skip : it)('takes defined words wherever it falls back to their language', async () => {
    locales.defineLocale('en', { labelPlay: 'Start' });
    locales.defineLocale('zh-Hans', { labelPlay: '开始' });
    locales.defineLocale('de', { labelPlay: '' });
    const playIn = async (lang) => (await slider(`lang="${lang}"`)).labelPlay;
    expect([await playIn('gd'), await playIn('zh-CN')]).to.eql(['Start', '开始']);
    for (const lang of ['zh-TW', 'de'])
      expect(await playIn(lang)).not.to.be.oneOf(['Start', '开始', 'Play slideshow']);
    expect(takeWarnings().join()).to.match(/cannot use "labelPlay"/);
  });
});
