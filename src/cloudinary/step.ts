import type { CropMode } from './crop-modes.js';

/** A number, or an expression such as `iw_div_2`, `iw / 2` or `$size`. */
type Amount = number | string;

export interface TextLayer {
  /** Plain text; `$(name)` inserts a variable. */
  text: string;
  fontFamily: string;
  fontSize: Amount;
  fontWeight?: 'normal' | 'bold' | 'light' | 'thin';
  fontStyle?: 'normal' | 'italic';
  textDecoration?: 'none' | 'underline' | 'strikethrough';
  textAlign?: 'left' | 'center' | 'right' | 'start' | 'end' | 'justify';
  /** Outlines the letters with the step's `border`. */
  stroke?: boolean;
  letterSpacing?: number;
  lineSpacing?: number;
}

/** A public ID, a text, or a remote image. */
export type Layer = string | TextLayer | { url: string };

/** One component. The names are those of Cloudinary's Node SDK, in camel case. */
export interface TransformationStep {
  crop?: CropMode;
  gravity?: string;
  /** A whole number is pixels; a fraction, or a string such as `'1.0'`, is a multiplier. */
  width?: Amount;
  height?: Amount;
  aspectRatio?: Amount;
  x?: Amount;
  y?: Amount;
  zoom?: Amount;
  dpr?: Amount;
  format?: string;
  quality?: Amount;
  flags?: string | readonly string[];
  /** `'sepia'`, `'blur:300'` or `['blur', 300]`. */
  effect?: string | readonly Amount[];
  angle?: Amount | readonly Amount[];
  radius?: Amount | readonly Amount[];
  border?: string | { width: number; color: string };
  /** A colour name, `#hex`, `rgb:hex` or `auto`. */
  background?: string;
  color?: string;
  opacity?: Amount;
  overlay?: Layer;
  underlay?: Layer;
  /** Named transformations. */
  transformation?: string | readonly string[];
  /** By name, with or without the `$`. Text goes between `!` marks. */
  variables?: Readonly<Record<string, Amount>>;
  /** A condition such as `w > 300 && ar < 1`, `'else'` or `'end'`. */
  if?: string;
  defaultImage?: string;
  page?: Amount;
  density?: Amount;
  delay?: Amount;
  colorSpace?: string;
  customFunction?: string;
  prefix?: string;
  baseline?: string;
  startOffset?: Amount;
  endOffset?: Amount;
  duration?: Amount;
  fps?: Amount | readonly [min: number, max: number];
  bitRate?: Amount;
  videoCodec?: string;
  videoSampling?: Amount;
  keyframeInterval?: Amount;
  streamingProfile?: string;
  audioCodec?: string;
  audioFrequency?: Amount;
}

/** A `Transformation` from `@cloudinary/url-gen`, known by its shape so that the SDK is not a dependency. */
export interface SdkTransformation {
  actions: readonly unknown[];
  toString(): string;
}

export type Transformation =
  string | TransformationStep | readonly (TransformationStep | string)[] | SdkTransformation;
