import { createComponent } from '@lit/react';
import * as React from 'react';
import type { ElementOf, EventOf, ListenerName, Props, Tag } from './props.js';

export type Component<Name extends Tag> = React.ForwardRefExoticComponent<
  Omit<React.HTMLAttributes<ElementOf<Name>>, keyof Props<Name>> &
    Props<Name> &
    React.RefAttributes<ElementOf<Name>>
>;

export type Events<Name extends Tag> = { [Type in EventOf<Name> as ListenerName<Type>]: Type };

// React 19 turns a `title` that is taken away into `title="undefined"`. @lit/react doesn't, but only runs in a browser.
const NATIVE_PROPERTIES = globalThis.document ? ['id', 'title', 'lang', 'dir', 'slot', 'tabIndex'] : [];

// @lit/react keeps every property of the class that it is given out of the server's HTML, and assigns it again
// on every render, which would pull a slider back to its `index`. So it is given a class without the elements'
// attributes. React writes those, on the server too, and only when they change.
const WITHOUT_ATTRIBUTES = {
  prototype: Object.fromEntries(
    ['loader', 'items', 'renderItem', 'itemKey', ...NATIVE_PROPERTIES].map((name) => [name, undefined]),
  ),
} as unknown as typeof HTMLElement;

// React 18 would write `hidden="false"`, which hides.
const NATIVE_FLAGS = ['hidden', 'inert'];

function toAttributes(props: object, attributes: string[]): object {
  return Object.fromEntries(
    Object.entries(props).map(([prop, value]) => {
      const attribute = prop.replace(/[A-Z]/g, '-$&').toLowerCase();
      return attributes.includes(attribute)
        ? [attribute, value === false ? undefined : value]
        : [prop, value];
    }),
  );
}

export function componentFor<Name extends Tag>(
  tagName: Name,
  elementClass: { name: string; new (): ElementOf<Name> },
  events: Events<Name>,
): Component<Name> {
  const { name: displayName, observedAttributes } = elementClass as unknown as {
    name: string;
    observedAttributes: string[];
  };
  const attributes = [...observedAttributes, ...NATIVE_FLAGS];
  const Element = createComponent({
    react: React,
    tagName,
    elementClass: WITHOUT_ATTRIBUTES,
    events: events as Record<never, string>,
    displayName: tagName,
  });
  const Wrapper = React.forwardRef<HTMLElement, object>((props, ref) =>
    React.createElement(Element, { ...toAttributes(props, attributes), ref }),
  );
  return Object.assign(Wrapper, { displayName }) as Component<Name>;
}
