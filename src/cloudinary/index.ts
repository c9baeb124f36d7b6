export { checkTransformation, type TransformationProblem } from './check.js';
export type { CropMode } from './crop-modes.js';
export { imageAttributes, type ImageAttributes, type ImageAttributesOptions } from './image-attributes.js';
export { imageUrl, type ImageUrlOptions } from './image-url.js';
export { parseImageUrl, type ParsedImageUrl, type ParseOptions } from './parse-url.js';
export type { Layer, SdkTransformation, TextLayer, Transformation, TransformationStep } from './step.js';
