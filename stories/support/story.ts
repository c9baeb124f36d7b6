import type { StoryObj } from '@storybook/web-components-vite';
import type { Args } from './markup.js';

export type Story = StoryObj<Args>;

/** `note` is shown above the story, and may hold `code` in backticks. */
export const story = (note: string, args: Args = {}, render?: (args: Args) => string): Story => ({
  args,
  parameters: { note },
  ...(render && { render }),
});
