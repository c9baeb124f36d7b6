// What a template may put on each element, worked out from the element's class.
import type { LitElement } from 'lit';
import type { SliderEventMap } from '../model/events.js';

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsWritable<Element, Key extends keyof Element> = IsSame<
  Pick<Element, Key>,
  { -readonly [Same in keyof Pick<Element, Key>]: Element[Same] }
>;

type SettableKey<Element, Key extends keyof Element> = Key extends keyof LitElement | symbol
  ? never
  : Element[Key] extends (...parameters: never) => unknown
    ? never
    : IsWritable<Element, Key> extends true
      ? Key
      : never;

/** A property reads text and numbers alike. Keywords stay narrow, so that a misspelt one is caught. */
type Accepted<Value> = Value extends boolean
  ? Value | `${Value}`
  : number extends Value
    ? number | string
    : string extends Value
      ? number | string
      : Value;

/** An element's own writable properties, with all that their setters take. */
export type Settings<Element> = {
  [Key in keyof Element as SettableKey<Element, Key>]?: Accepted<Element[Key]> | null | undefined;
};

export type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

type PascalCase<Name extends string> = Name extends `${infer Word}-${infer Rest}`
  ? `${Capitalize<Word>}${PascalCase<Rest>}`
  : Capitalize<Name>;

/** The events that reach each tag. `slider-request` is left out: controls send it, and only the slider listens. */
interface EventsByTag {
  'image-slider': Exclude<keyof SliderEventMap, 'slider-request'>;
  'slider-slide': Extract<keyof SliderEventMap, `slider-image-${string}`>;
  'slider-progress': never;
  'slider-pagination': never;
  'slider-button': never;
  'slider-lightbox': 'slider-lightbox' | 'slider-change';
}

export type Tag = keyof EventsByTag;
export type EventOf<Name extends Tag> = EventsByTag[Name];
export type ElementOf<Name extends Tag> = HTMLElementTagNameMap[Name];
export type Listener<Type extends keyof SliderEventMap> = ((event: SliderEventMap[Type]) => void) | undefined;

/** `onSliderChange` for `slider-change`. */
export type ListenerName<Type extends string> = `on${PascalCase<Type>}`;

/** Camel-case properties and listeners, as React's components and Vue's template checker name them. */
export type Props<Name extends Tag> = Settings<ElementOf<Name>> & {
  [Type in EventOf<Name> as ListenerName<Type>]?: Listener<Type>;
};

/** Named as attributes and events are, since a camel-case prop of a bare tag is lost in server rendering. */
export type TagProps<Name extends Tag> = {
  [Key in keyof Settings<ElementOf<Name>> as KebabCase<Key>]: Settings<ElementOf<Name>>[Key];
} & { [Type in EventOf<Name> as `on${Type}`]?: Listener<Type> };
