import type { MakeTool } from './tool.js';
import { ZoomControls } from './zoom-controls.js';

export const zoom: MakeTool = ({ host, reel }) => {
  const controls = new ZoomControls(host, (factor) => reel.stage?.magnify(factor));
  for (const button of controls.buttons) button.setAttribute('part', 'lightbox-zoom');
  return {
    buttons: controls.buttons,
    update: () => controls.update(reel.stage?.zoom.scale ?? 1, reel.stage?.room.maxScale ?? 1),
  };
};
