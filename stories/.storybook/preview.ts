import type { Preview } from '@storybook/web-components-vite';
import { stage } from '../support/stage.js';
import '../support/stories.css';

export default {
  decorators: [stage],
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, disableSaveFromUI: true },
    options: {
      storySort: {
        order: [
          'Slider',
          'Layout',
          'Effects',
          'Controls',
          'Ways to move',
          'Slides from data',
          'Lightbox',
          'Pagination',
          'Progress',
          'Slide',
          'Image services',
        ],
      },
    },
  },
} satisfies Preview;
