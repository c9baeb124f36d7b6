export const CROP_MODES = [
  'scale',
  'fit',
  'limit',
  'mfit',
  'fill',
  'lfill',
  'pad',
  'lpad',
  'mpad',
  'crop',
  'thumb',
  'auto',
  'fill_pad',
  'auto_pad',
  'imagga_crop',
  'imagga_scale',
] as const;

export type CropMode = (typeof CROP_MODES)[number];
