import { escapeTransformation } from './escape.js';
import { COMPONENT } from './split.js';
import type { SdkTransformation, Transformation, TransformationStep } from './step.js';
import { writeStep } from './write-step.js';

function fromText(text: string): string[] {
  const segments = text.split('/').map((segment) => segment.trim());
  return segments.filter(Boolean).map((segment) => {
    const component = escapeTransformation(segment);
    // Anything else would be read as a version or a folder, and so name another picture.
    if (COMPONENT.test(component)) return component;
    throw new TypeError(
      `"${segment}" in the transformation is not a component such as e_sepia or c_fill,w_300`,
    );
  });
}

/** The SDK leaves one round of encoding, percent signs included, until it builds an address. */
const fromSdk = (transformation: SdkTransformation): string[] =>
  fromText(transformation.toString().replaceAll('%', '%25').replaceAll('=', '%3D'));

/** The components of a transformation in any of its forms, encoded for a URL. */
export function writeTransformation(transformation: Transformation): string[] {
  if (typeof transformation === 'string') return fromText(transformation);
  if (Array.isArray(transformation)) return transformation.flatMap(writeTransformation);
  if (typeof transformation !== 'object' || transformation === null) {
    throw new TypeError(
      `A transformation is text, a list of objects or an SDK Transformation, not ${transformation}`,
    );
  }
  if ('actions' in transformation) return fromSdk(transformation);
  return [writeStep(transformation as TransformationStep)].filter(Boolean);
}
