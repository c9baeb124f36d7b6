/** By transformation, then by public ID: the picture's shape, and its files from the narrowest up. */
export type Manifest = Record<
  string,
  Record<string, { shape: number; files: [width: number, name: string][] }>
>;

type Slider = HTMLElement & { imageBase: string; transformation: string; loader?: unknown };

/**
 * Runs in the built page, as text, so it can use nothing from outside itself. It gives each slider whose `image-base`
 * was the origin a `loader`, which picks among the files that the build has made.
 */
export function useStaticFiles(base: string, manifest: Manifest): void {
  const folder = (document.currentScript as HTMLScriptElement).src;
  const give = (slider: Slider): void => {
    if (slider.loader || slider.getAttribute('image-base')?.replace(/\/+$/, '') !== base) return;
    slider.loader = ({ src, width, height }: { src: string; width: number; height: number }): string => {
      const own = slider.querySelector(`slider-slide[transformation][src="${CSS.escape(src)}"]`);
      const transformation = own?.getAttribute('transformation') || slider.transformation;
      const picture = manifest[transformation]?.[src] ?? manifest['']?.[src];
      if (!picture?.files) return '';
      const needed = Math.max(width, height * picture.shape);
      return new URL((picture.files.find(([each]) => each >= needed) ?? picture.files.at(-1)!)[1], folder)
        .href;
    };
  };
  for (const slider of document.querySelectorAll<Slider>('image-slider')) give(slider);
  document.addEventListener('slider-layout', ({ target }) => give(target as Slider), true);
}
