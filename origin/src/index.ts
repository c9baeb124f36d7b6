export type { ImageOriginOptions, Limits, SliderPreset } from './options.js';
export { createImageOrigin, type ImageOrigin } from './origin.js';
export { signImageUrl } from './request/signature.js';
export { exportImages, type ExportOptions, type ExportResult } from './export/export.js';
