import type { Job } from '../jobs/tree.js';
import { cssOf, HTML, indent, join, printSlider } from './print.js';

const FILES = `<!-- Once in the page, with the files of dist/cdn/ beside it. Add-ons load by themselves. -->
<link rel="stylesheet" href="image-slider.css" />
<script src="image-slider.js" defer></script>`;

function scriptOf({ slider, properties }: Job): string | undefined {
  if (!properties) return;
  const code = `const slider = document.querySelector('.${slider.attributes.class}');
slider.renderItem = ${properties.renderItem};
slider.items = ${properties.items};`;
  return `<script type="module">\n${indent(code)}\n</script>`;
}

/** For a page that has the elements already. */
export const toFragment = (job: Job): string =>
  join('\n', job.css && `<style>\n${indent(cssOf(job))}\n</style>`, printSlider(job, HTML), scriptOf(job));

export const toHtml = (job: Job): string => `${FILES}\n\n${toFragment(job)}\n`;
