/** An attribute with empty text is a flag that is on, but for `alt`. */
export type Attributes = Record<string, string>;

export interface Markup {
  tag: string;
  attributes: Attributes;
  children: (Markup | string)[];
}

/** Something that people want a slider for. The showcase shows each, and the playground starts from them. */
export interface Job {
  id: string;
  title: string;
  lead: string;
  slider: Markup;
  /** Custom properties, for the slider's `style`. */
  theme: Attributes;
  css?: string;
  /** The code of each property that no attribute can hold. */
  properties?: { items: string; renderItem: string };
}

export const element = (tag: string, attributes: Attributes, ...children: (Markup | string)[]): Markup => ({
  tag,
  attributes,
  children,
});

/** The same job, with other attributes on its slider. */
export const withAttributes = (job: Job, attributes: Attributes): Job => ({
  ...job,
  slider: { ...job.slider, attributes: { ...job.slider.attributes, ...attributes } },
});
