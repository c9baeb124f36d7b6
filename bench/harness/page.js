// The page that every subject is measured on.
export const PAGE_DEFAULTS = {
  slides: 10,
  /** The length of an array, `window.items`, that the metric makes for the slides to come from. */
  items: 0,
  sliders: 1,
  columns: 1,
  dots: true,
  links: false,
  /** Images wait in `data-src` instead of `loading="lazy"`. */
  dataSrc: false,
  /** The interval in ms, or 0. */
  autoplay: 0,
  progress: false,
  ticker: false,
  lightbox: false,
  /** A fling coasts, and rests anywhere. */
  free: false,
  /** For subjects in which dragging with a mouse is opt-in. */
  mouseDrag: false,
  /** Adds the subject's placeholder CSS. */
  reserve: true,
  /** The script is not served until `tab.releaseScript()`. */
  holdScript: false,
  /** Photos weigh what real ones do, text is sent as brotli, and the script is asked for as early as the stylesheet. */
  asOnTheWeb: false,
  fullWidth: false,
  /** Replaces the subject's script. */
  script: undefined,
  /** Replaces the subject's markup. */
  markup: undefined,
};

function slideHtml(slider, index, { links, dataSrc }) {
  const source = dataSrc ? 'data-src' : `loading="${index ? 'lazy' : 'eager'}" src`;
  const image = `<img ${source}="/img/${slider}/${index}.jpg" width="960" height="540" alt="Photo ${index + 1}" data-n="${index}">`;
  return links ? `<a href="#photo-${index}">${image}</a>` : image;
}

function sliderHtml(subject, slider, options) {
  const slides = Array.from({ length: options.slides }, (_, index) => slideHtml(slider, index, options));
  const label = slider ? `Photos ${slider + 1}` : 'Photos';
  return subject.html(slides, { ...options, id: `s${slider}`, label });
}

export function pageHtml(subject, { markup, script = subject.script, ...options }) {
  const sliders = Array.from(
    { length: options.sliders },
    (_, slider) => `<div class="box">${markup ?? sliderHtml(subject, slider, options)}</div>`,
  );
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Bench</title><link rel="icon" href="data:,">
<meta name="viewport" content="width=device-width">
<link rel="stylesheet" href="/lib/${subject.stylesheet}">${options.asOnTheWeb ? `<link rel="modulepreload" href="/lib/${script}">` : ''}
<style>
  body { margin: 0; font: 16px/1.5 sans-serif } h1 { margin: 8px 0; font-size: 20px }
  main { width: ${options.fullWidth ? '100%' : '960px'}; margin: auto }
  .box img { display: block; width: 100%; height: auto } .box a { display: block; width: 100% }
  ${(options.reserve && subject.reserve?.(options)) || ''}
</style>
<script>
  window.nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.twoFrames = () => nextFrame().then(nextFrame);
  window.ready = new Promise((markReady, markFailed) => Object.assign(window, { markReady, markFailed }));
  addEventListener('error', (event) => markFailed(event.error ?? new Error('script failed to load')));
  // Is this element painted across the middle of the page?
  window.showing = (element) => {
    const { left, right } = element.getBoundingClientRect(), middle = innerWidth / 2;
    return left < middle && right > middle && element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  };
  // Probes one slide only: under content-visibility, each that is measured forces a layout.
  window.shownImage = (index) => [...document.querySelector('.box').querySelectorAll('img[data-n="' + index + '"]')].find(showing);
</script>
<script type="module" onerror="markFailed(new Error('script failed to load'))">
  import * as lib from '/lib/${script}';
  const mount = ${subject.mount ?? 'lib.mount'}, options = ${JSON.stringify(options)};
  [window.next] = await Promise.all([...document.querySelectorAll('.box > *')].map((root) => mount(root, options)));
  await twoFrames();
  markReady();
</script>
<main><h1>Slider</h1>${sliders.join('')}
<p>${'A paragraph of text below the slider, which moves if the slider changes height. '.repeat(6)}<a id="after" href="#end">More</a></p></main>`;
}
