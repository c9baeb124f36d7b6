import { type Job, subjectOf } from '../jobs/tree.js';
import { HTML, indent, join, printBody } from './print.js';
import { suppliesOf } from './supplies.js';

const FILES = `<!-- Once in the page, with the files of dist/cdn/ beside it. Add-ons load by themselves. -->
<link rel="stylesheet" href="image-slider.css" />
<script src="image-slider.lazy.js" defer></script>`;

function scriptOf(job: Job): string | undefined {
  if (!job.properties) return;
  const code = `const slider = document.querySelector('.${subjectOf(job).attributes.class}');
slider.renderItem = ${job.properties.renderItem};
slider.items = ${job.properties.items};`;
  return `<script type="module">\n${indent(code)}\n</script>`;
}

/** For a page that has the elements already. */
export const toFragment = (job: Job): string =>
  join('\n', job.css && `<style>\n${indent(job.css)}\n</style>`, printBody(job, HTML), scriptOf(job));

/** All that an empty page needs. `fragment` is for a job whose markup is at hand as it was written. */
export function toHtml(job: Job, fragment = toFragment(job)): string {
  const supplies = suppliesOf(job).join('\n     ');
  return `${FILES}\n\n${join('\n', supplies && `<!-- ${supplies} -->`, fragment)}\n`;
}
