import type { aimPictures, Asked } from './aim.js';
import type { Manifest, readSource } from './manifest.js';

type ImageLoader = (image: { src: string; width: number; height: number }) => string;
type Slider = HTMLElement & { imageBase: string; transformation: string; loader?: ImageLoader };

/**
 * Runs in the built page, as text, so it can use nothing from outside itself. It gives each slider whose `image-base`
 * was the origin a `loader`, which picks among the files that the build has made.
 */
export function useStaticFiles(manifest: Manifest, read: typeof readSource, aim: typeof aimPictures): void {
  const folder = (document.currentScript as HTMLScriptElement).src;
  const [photos, pinned] = [new Map(manifest.photos), new Map(manifest.pinned)];
  const loaders = new WeakMap<Slider, ImageLoader>();
  const warned = new Set<string>();

  function warn(message: string): void {
    if (!warned.has(message)) console.warn(`image-slider-origin: ${message}`);
    warned.add(message);
  }

  function placeOf(slider: Slider, src: string): number | undefined {
    const source = read(src, manifest);
    const name = pinned.has(src) ? src : src.split('/').pop()!;
    if (!source || pinned.has(name)) return pinned.get(name);
    const place = source.names.map((each) => photos.get(each)).find((each) => each !== undefined);
    // The site may have a file of its own there.
    if (place === undefined && source.isAddress && !source.hasChain) return undefined;
    const own = `slider-slide[src="${CSS.escape(src)}"][transformation]:not([transformation=""])`;
    if (place === undefined) warn(`the build has no picture for "${src}". Is it in the plugin's "publish"?`);
    else if (source.hasChain || slider.transformation || slider.querySelector(own))
      warn(`"${src}" is shown with no transformation, as the build did not find its slide in the HTML.`);
    return place;
  }

  function addressOf(place: number | undefined, width: number, height: number): string {
    if (place === undefined) return '';
    const { shape, files } = manifest.ladders[place]!;
    const needed = Math.max(width, height * shape);
    return new URL((files.find(([each]) => each >= needed) ?? files.at(-1)!)[1], folder).href;
  }

  const baseOf = ({ imageBase }: Slider): string => imageBase.replace(/(\/image\/upload)?\/*$/, '');

  /** A photo that the build did not have may be with an origin that runs beside the site. */
  function atOrigin(slider: Slider, src: string, width: number): string {
    if (read(src, manifest)?.isAddress !== false) return '';
    const id = src.replace(/[^%/:]+/g, encodeURIComponent);
    const steps = [
      slider.transformation,
      `c_limit,w_${width}/f_auto/q_auto`,
      /^v\d+\//.test(id) ? '' : 'v1',
      id,
    ];
    return `${baseOf(slider)}/image/upload/${steps.filter(Boolean).join('/')}`;
  }

  /** The lightbox does not ask a loader for `full`. */
  function resolveFull(slider: Slider): void {
    for (const name of ['full', 'data-full']) {
      for (const slide of slider.querySelectorAll(`slider-slide[src][${name}]`)) {
        const full = slide.getAttribute(name)!.trim();
        const isOurs = slide.closest('image-slider') === slider && read(full, manifest);
        if (!full || !isOurs || /\.(mp4|m4v|mov|ogv|webm)([?#]|$)/i.test(full)) continue;
        const address = addressOf(placeOf(slider, full), Infinity, 0);
        if (address && address !== full) slide.setAttribute(name, address);
      }
    }
  }

  function newLoader(slider: Slider): ImageLoader {
    const asked = new Map<string, Asked>();
    let frame = 0;
    return ({ src, width, height }) => {
      const place = placeOf(slider, src);
      if (place === undefined) return atOrigin(slider, src, width);
      const address = addressOf(place, width, height);
      asked.set(address, { src, ratio: width / height, ladder: manifest.ladders[place]! });
      // By then, the address is an image's.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => aim(slider, asked, manifest.ratios));
      return address;
    };
  }

  function loaderFor(slider: Slider): ImageLoader | undefined {
    if (!manifest.bases.includes(baseOf(slider))) return undefined;
    if (!loaders.has(slider)) {
      loaders.set(slider, newLoader(slider));
      const changes = { subtree: true, childList: true, attributeFilter: ['full', 'data-full'] };
      new MutationObserver(() => resolveFull(slider)).observe(slider, changes);
      queueMicrotask(() => resolveFull(slider));
    }
    return loaders.get(slider);
  }

  /** Those that have drawn already must read their `loader` again. */
  function refresh(root: ParentNode): void {
    for (const element of root.querySelectorAll<Slider>('*')) {
      if (element.localName === 'image-slider' && element.loader && element.loader === loaders.get(element)) {
        // A slider notes only a change. With no loader of its own, it gets the default again.
        element.loader = loaders.get(element);
        element.loader = undefined;
      }
      if (element.shadowRoot) refresh(element.shadowRoot);
    }
  }

  // As the property's default, it reaches sliders in shadow roots, whose events the document never sees.
  void customElements.whenDefined('image-slider').then(({ prototype }) => {
    const own = Object.getOwnPropertyDescriptor(prototype, 'loader')!;
    Object.defineProperty(prototype, 'loader', {
      ...own,
      get(this: Slider): ImageLoader | undefined {
        return own.get!.call(this) ?? loaderFor(this);
      },
    });
    refresh(document);
  });
}
