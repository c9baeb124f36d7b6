import { keywordReader, type Reader } from '../../model/values.js';

export const TOOL_NAMES = ['zoom', 'thumbnails', 'fullscreen', 'slideshow', 'download', 'share'] as const;

export type ToolName = (typeof TOOL_NAMES)[number];

/** Gives the names with one space between them, however they were set apart. */
export const toolList: Reader<string> = keywordReader(
  `none, or any of ${TOOL_NAMES.join(', ')}`,
  (keyword) => {
    const names = keyword.split(/[\s,]+/).filter(Boolean);
    const isReadable = keyword === 'none' || names.every((name) => TOOL_NAMES.includes(name as ToolName));
    return (isReadable && names.join(' ')) || undefined;
  },
);
