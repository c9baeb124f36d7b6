import type { Ladder } from './manifest.js';

export type Cropper = HTMLElement & { gravity?: string; crop?: string };

/** What a slider's loader was last asked, for an address that it gave. */
export interface Asked {
  src: string;
  ratio: number;
  ladder: Ladder;
}

/**
 * A build's pictures are whole, and the browser crops them. This has it keep the part that the origin would have kept.
 * It runs in the built page, as text, so it can use nothing from outside itself.
 */
export function aimPictures(slider: Cropper, asked: Map<string, Asked>, ratios: readonly number[]): void {
  const imagesIn = (root: ParentNode): HTMLImageElement[] =>
    [...root.querySelectorAll('*')].flatMap((each) =>
      each instanceof HTMLImageElement ? each : each.shadowRoot ? imagesIn(each.shadowRoot) : [],
    );

  /** The middle of the part to keep, as shares of the picture's sides. */
  function middleOf(gravity: string, { middles, onFace }: Ladder, ratio: number): number[] {
    if (/^(center|(north|south)(_east|_west)?|east|west)$/.test(gravity))
      return [/west|(east)/, /north|(south)/].map((ends) => {
        const end = ends.exec(gravity);
        return end ? Number(!!end[1]) : 0.5;
      });
    if (!onFace && /^faces?:center/.test(gravity)) return [0.5, 0.5];
    const choices = (/^(auto:)?face(:|$)/.test(gravity) && onFace) || middles;
    const distances = ratios.map((each) => Math.abs(Math.log(each / ratio)));
    return choices[distances.indexOf(Math.min(...distances))] ?? choices[0]!;
  }

  function positionOf(image: HTMLImageElement, { src, ratio: askedRatio, ladder }: Asked): string {
    const { host } = image.getRootNode() as ShadowRoot;
    // A thumbnail is cropped as its slide is.
    const slide: Cropper | undefined = host.matches('slider-slide') ? (host as Cropper) : slides.get(src);
    const cuts = !/^(scale|m?fit|limit|[lm]?pad)$/.test(slide?.crop || slider.crop || '');
    if (!cuts || getComputedStyle(image).objectFit !== 'cover') return '';
    const ratio = image.offsetWidth / image.offsetHeight || askedRatio;
    const middle = middleOf(slide?.gravity || slider.gravity || '', ladder, ratio);
    return [ratio / ladder.shape, ladder.shape / ratio]
      .map((kept, axis) => (kept < 1 ? (middle[axis]! - kept / 2) / (1 - kept) : 0.5))
      .map((share) => `${Math.min(Math.max(share, 0), 1) * 100}%`)
      .join(' ');
  }

  const slides = new Map<string | null, Cropper>();
  for (const slide of slider.querySelectorAll<Cropper>('slider-slide'))
    for (const name of ['src', 'thumbnail']) slides.set(slide.getAttribute(name), slide);
  const strips = (slider.getRootNode() as ParentNode).querySelectorAll('slider-pagination[for]');
  const images = [slider, ...[slider, ...strips].flatMap(({ shadowRoot }) => shadowRoot ?? [])]
    .flatMap(imagesIn)
    .filter((image) => asked.has(image.src) && image.getRootNode() !== slider.getRootNode());
  // All are measured before any is changed, which costs one layout.
  const positions = images.map((image) => positionOf(image, asked.get(image.src)!));
  images.forEach((image, at) => (image.style.objectPosition = positions[at]!));
}
