// <image-slider> with the full script.
import ours from './ours.js';

export default {
  ...ours,
  script: 'image-slider.js',
  metrics: ['size', 'visit', 'start', 'start-50x', 'late'],
};
