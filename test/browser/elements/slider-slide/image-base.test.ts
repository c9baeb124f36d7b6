import { expect } from '@open-wc/testing';
import { imageFolder } from '../../support/images.js';
import { devTools, frames, itWithDevTools, slider, stage, takeWarnings } from '../../support/page.js';

let folder;
beforeEach(() => (folder = imageFolder()));
afterEach(() => folder.release());

const hero = (attributes = '', slide = 'src="a.jpg"') =>
  slider(`image-base="${folder.path}" ${attributes}`, `<slider-slide alt="" ${slide}></slider-slide>`);
const asked = async (count = 1) =>
  (await folder.settled(count)).map((url) => url.replace('image/upload/', ''));

describe('image-base', () => {
  it('asks once for about the pixels shown, again on growing, and never on shrinking', async () => {
    await hero();
    const first = 'c_fill,g_auto,h_405,w_720/f_auto/q_auto/a.jpg';
    expect(await asked()).to.eql([first]);
    for (const width of [300, 700, 500]) {
      stage.style.width = `${width}px`;
      await frames();
    }
    expect(await asked()).to.eql([first]);
    stage.style.width = '760px';
    expect(await asked(2)).to.eql([first, 'c_fill,g_auto,h_540,w_960/f_auto/q_auto/a.jpg']);
  });

  it('follows columns and the aspect ratio', async () => {
    await hero('columns="2" style="--slider-aspect-ratio:4/5"');
    expect(await asked()).to.eql(['c_fill,g_auto,h_400,w_320/f_auto/q_auto/a.jpg']);
  });

  itWithDevTools('follows the pixel density', async () => {
    await devTools('Emulation.setDeviceMetricsOverride', {
      width: 800,
      height: 600,
      deviceScaleFactor: 2,
      mobile: false,
    });
    try {
      await hero();
      expect(await asked()).to.eql(['c_fill,g_auto,h_720,w_1280/f_auto/q_auto/a.jpg']);
    } finally {
      await devTools('Emulation.setDeviceMetricsOverride', {
        width: 800,
        height: 600,
        deviceScaleFactor: 1,
        mobile: false,
      });
    }
  });

  it('does not crop for --slider-fit: contain, and sends no gravity that would be refused', async () => {
    await hero('style="--slider-fit:contain"');
    await hero('crop="fit"');
    expect(await asked(2)).to.eql([
      'c_limit,h_405,w_720/f_auto/q_auto/a.jpg',
      'c_fit,h_405,w_720/f_auto/q_auto/a.jpg',
    ]);
  });

  it("prefers a slide's settings to the slider's, and keeps an address's own chain", async () => {
    await hero(
      'gravity="north" quality="50" transformation="e_sepia"',
      `src="${folder.path}/image/upload/a_90/v2/a.jpg" quality="70" crop="thumb"`,
    );
    expect(await asked()).to.eql(['a_90/e_sepia/c_thumb,g_north,h_405,w_720/f_auto/q_70/v2/a.jpg']);
  });

  it('leaves other and signed addresses alone', async () => {
    const other = imageFolder();
    await hero('', `src="${other.path}/a.jpg"`);
    expect(await other.settled(1)).to.eql(['a.jpg']);
    await hero('', `src="${folder.path}/image/upload/s--Ai4Znfl3--/w_10/a.jpg"`);
    expect(await asked()).to.eql(['s--Ai4Znfl3--/w_10/a.jpg']);
  });

  it('waits for a box in a closed container', async () => {
    stage.hidden = true;
    await hero();
    expect(await asked(0)).to.eql([]);
    stage.hidden = false;
    expect((await asked())[0]).to.contain('w_720');
  });

  it('uses tiny renditions for blur and thumbnails', async () => {
    await slider(
      `image-base="${folder.path}" pagination="thumbnails"`,
      '<slider-slide alt="" src="a.jpg" placeholder="blur"></slider-slide><p>b</p>',
    );
    expect((await asked(3)).map((url) => /w_\d+/.exec(url)[0])).to.have.members(['w_32', 'w_160', 'w_720']);
  });
});

describe('loader', () => {
  const withLoader = async (loader) => {
    const element = Object.assign(document.createElement('image-slider'), { loader });
    element.innerHTML = `<slider-slide alt="" src="${folder.path}/a"></slider-slide>`;
    stage.append(element);
    return folder.settled(1);
  };

  it('sizes through any other service', async () => {
    expect(await withLoader(({ src, width, height }) => `${src}?${width}x${height}`)).to.eql(['a?720x405']);
  });

  it('falls back to src, with a warning, if it throws', async () => {
    const requests = await withLoader(() => {
      throw new Error('no key');
    });
    expect([requests, takeWarnings().length]).to.eql([['a'], 1]);
  });
});
