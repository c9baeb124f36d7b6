// Types the tags and their events in Svelte's markup. The build copies this file as it is, and so needs no Svelte.
import type { HTMLAttributes } from 'svelte/elements';
import type { ElementOf, Tag, TagProps } from './props.js';

export type * from '../types.js';

type Tags = {
  [Name in Tag]: Omit<HTMLAttributes<ElementOf<Name>>, keyof TagProps<Name>> & TagProps<Name>;
};

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what adds the tags
  interface SvelteHTMLElements extends Tags {}
}
