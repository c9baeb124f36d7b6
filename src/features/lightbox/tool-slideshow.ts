import { requestFeature } from '../../core/loader.js';
import { liveSliders } from '../../core/registry.js';
import { create } from '../../dom/create.js';
import { type MakeTool, toolButton } from './tool.js';

export const slideshow: MakeTool = ({ host, reel, scope }) => {
  const slider = reel.element;
  const button = toolButton('slideshow', () => (slider.playing ? slider.pause() : slider.play()));
  const panel = create('slider-progress', { for: slider.id });
  // It is no child of the slider, which would ask for it.
  requestFeature('progress', host);
  const update = (): void => {
    const { stage, count } = reel;
    button.ariaLabel = slider.playing ? host.labelPause : host.labelPlay;
    button.classList.toggle('playing', slider.playing);
    button.toggleAttribute('hidden', count < 2);
    panel.toggleAttribute('hidden', !slider.playing);
    liveSliders.get(slider)?.hold('stage', !!(stage?.isZoomed || stage?.player?.keepsStage));
  };
  scope.listen(slider, 'slider-autoplay', update);
  return { buttons: [button], panel, update };
};
