// Not @lit/react, whose build for Node sets no listeners or properties, and so does not work in a test DOM.
import * as React from 'react';
import { KEPT_CLICK } from '../model/marks.js';
import { onMount } from './mount.js';
import type { ElementOf, EventOf, ListenerName, Props, Tag } from './props.js';

export type Component<Name extends Tag> = React.ForwardRefExoticComponent<
  Omit<React.HTMLAttributes<ElementOf<Name>>, keyof Props<Name>> &
    Props<Name> &
    React.RefAttributes<ElementOf<Name>>
>;

export type Events<Name extends Tag> = { [Type in EventOf<Name> as ListenerName<Type>]: Type };

type Values = Record<string, unknown>;

/** Settings that no attribute can hold. React writes all the others, on the server too, and only when they change. */
const PROPERTIES = ['loader', 'items', 'renderItem', 'itemKey'];

// React 19 turns a `title` that is taken away into `title="undefined"`, and so with each of these.
const NATIVE_PROPERTIES = ['id', 'title', 'lang', 'dir', 'slot', 'tabIndex'];

/** Props that keep their names and a value of `false`: React's own, and HTML's. All others are our attributes. */
const NOT_OURS =
  /^(on[A-Z]|on.*-|aria-|data-|suppress|default|dangerously|children$|item(Prop|Scope|Type|ID|Ref)|auto(Focus|Capitalize|Correct|Save)|(tabIndex|accessKey|contentEditable|spellCheck|draggable|inputMode|enterKeyHint)$)/;

// React 18 warns of a layout effect on the server, where no effect runs anyway.
const useCommit = globalThis.document ? React.useLayoutEffect : React.useEffect;

function toAttributes(props: Values, events: object): Values {
  const written = Object.entries(props).filter(([prop]) => !PROPERTIES.includes(prop) && !(prop in events));
  return Object.fromEntries(
    written.map(([prop, value]) => {
      if (NOT_OURS.test(prop)) return [prop, value];
      // React 18 does not rename `className` for a custom element, and would write `hidden="false"`, which hides.
      const attribute = prop === 'className' ? 'class' : prop.replace(/[A-Z]/g, '-$&').toLowerCase();
      return [attribute, value === false ? undefined : value];
    }),
  );
}

function setProperties(element: Element, props: Values, before: Values): void {
  for (const name of PROPERTIES) if (name in props || name in before) Reflect.set(element, name, props[name]);
  for (const name of NATIVE_PROPERTIES)
    if (props[name] == null && before[name] != null) element.removeAttribute(name);
}

/** React hears a click at its root, which one on the slider's own controls does not reach. `onClick` is called all the same. */
function hearKeptClick(
  click: React.MouseEvent,
  { onClick, onClickCapture }: React.DOMAttributes<Element>,
): void {
  const { currentTarget, nativeEvent } = click;
  onClickCapture?.(click);
  currentTarget.addEventListener(
    'click',
    (heard) =>
      heard === nativeEvent && KEPT_CLICK in heard && onClick!(Object.assign(click, { currentTarget })),
    { once: true },
  );
}

export function componentFor<Name extends Tag>(
  tagName: Name,
  displayName: string,
  events: Events<Name>,
): Component<Name> {
  const Wrapper = React.forwardRef<HTMLElement, Values>((props, ref) => {
    const element = React.useRef<HTMLElement>(null);
    const committed = React.useRef<Values>({});
    React.useImperativeHandle(ref, () => element.current!, []);
    useCommit(() => {
      const target = element.current!;
      for (const tell of onMount) tell(target);
      const removals = Object.entries<string>(events).map(([prop, type]) => {
        const listener = (event: Event): void =>
          (committed.current[prop] as EventListener | undefined)?.(event);
        target.addEventListener(type, listener);
        return () => target.removeEventListener(type, listener);
      });
      return () => removals.forEach((remove) => remove());
    }, []);
    useCommit(() => {
      const before = committed.current;
      committed.current = props;
      setProperties(element.current!, props, before);
    });
    // The element may have written its `index` before React hydrates it.
    return React.createElement(tagName, {
      ...toAttributes(props, events),
      ...(props.onClick ? { onClickCapture: (click: React.MouseEvent) => hearKeptClick(click, props) } : {}),
      suppressHydrationWarning: true,
      ref: element,
    });
  });
  return Object.assign(Wrapper, { displayName }) as unknown as Component<Name>;
}
