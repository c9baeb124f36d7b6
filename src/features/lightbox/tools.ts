import type { ToolName } from './tool-names.js';
import { download } from './tool-download.js';
import { fullscreen } from './tool-fullscreen.js';
import { share } from './tool-share.js';
import { slideshow } from './tool-slideshow.js';
import { thumbnails } from './tool-thumbnails.js';
import { zoom } from './tool-zoom.js';
import type { MakeTool, Tool, ToolContext } from './tool.js';

/** In the order of their buttons. */
const TOOLS: Record<ToolName, MakeTool> = { zoom, slideshow, fullscreen, download, share, thumbnails };

/** The tools that the host asks for, and that the browser can do. */
export function makeTools(context: ToolContext): Tool[] {
  const wanted = context.host.lightboxTools.split(' ');
  return Object.entries(TOOLS).flatMap(([name, make]) => (wanted.includes(name) && make(context)) || []);
}
