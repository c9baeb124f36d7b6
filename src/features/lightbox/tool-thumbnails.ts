import { create } from '../../dom/create.js';
import type { MakeTool } from './tool.js';

export const thumbnails: MakeTool = ({ reel }) => {
  const panel = create('slider-pagination', { className: 'strip', type: 'thumbnails', for: reel.element.id });
  panel.setAttribute('part', 'lightbox-thumbnails');
  return { panel, update: () => panel.toggleAttribute('hidden', reel.count < 2) };
};
