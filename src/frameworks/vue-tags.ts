// Types the tags in Vue templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { ElementOf, Props, Tag } from './props.js';

/** Vue's template checker takes a tag's props from `$props`, and a template ref's type from the instance. */
type Tags = {
  [Name in Tag]: new () => ElementOf<Name> & {
    $props: Omit<HTMLAttributes, keyof Props<Name>> & Props<Name> & PublicProps;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what adds the tags
  interface GlobalComponents extends Tags {}

  // Vue's types lack it, and a caption or an icon can't do without it.
  interface HTMLAttributes {
    slot?: string | undefined;
  }
}
