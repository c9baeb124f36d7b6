// Runs in Vite, so that the sliders are in the page's HTML and paint before any script.
import type { Plugin } from 'vite';
import { highlight } from '../code/highlight.js';
import { toFragment, toHtml } from '../code/html.js';
import { JOBS, SITE_IMAGES } from '../jobs/index.js';
import { type Job, withAttributes } from '../jobs/tree.js';

const EFFECTS = ['coverflow', 'cards', 'cube', 'flip', 'fade', 'zoom', 'parallax'];

const effectChoice = `<fieldset class="choices"><legend class="unseen">Effect</legend>${EFFECTS.map(
  (name, at) =>
    `<label><input type="radio" name="effect" value="${name}" autocomplete="off" ${at ? '' : 'checked'} />${name}</label>`,
).join('')}</fieldset>`;

const sectionOf = (job: Job): string => `
<section id="${job.id}" aria-labelledby="${job.id}-title">
  <div class="intro">
    <h2 id="${job.id}-title">${job.title}</h2>
    <p class="lead">${job.lead}</p>
    ${job.id === 'effects' ? effectChoice : ''}
  </div>
  <div class="example">${toFragment(withAttributes(job, SITE_IMAGES))}</div>
  <div class="markup">
    <details>
      <summary>Markup</summary>
      <pre tabindex="0"><code>${highlight(toHtml(job))}</code></pre>
    </details>
    <div class="actions">
      <a class="button" href="playground.html?preset=${job.id}">Customise<span class="unseen">: ${job.title}</span></a>
      <button type="button">Copy<span class="unseen"> the markup: ${job.title}</span></button>
    </div>
  </div>
</section>`;

/** Puts a job's section in place of each `<!-- job: id -->`. */
export const showcaseSections = (): Plugin => ({
  name: 'showcase-sections',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html.replace(/<!-- job: (\w+) -->/g, (_, id: string) => sectionOf(JOBS.find((job) => job.id === id)!)),
  },
});
