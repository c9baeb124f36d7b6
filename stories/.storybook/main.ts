import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/web-components-vite';
import type { Channel } from 'storybook/internal/channels';
import { REQUEST_WHATS_NEW_DATA, RESULT_WHATS_NEW_DATA } from 'storybook/internal/core-events';
import { imageOrigin } from '../../origin/dist/vite.js';
import { writeRenditions } from './write-renditions.ts';

const root = fileURLToPath(new URL('../../photos', import.meta.url));

/** The dev server fetches Storybook's news even with its notifications off, unless this answers first. */
function withoutNews(channel: Channel): Channel {
  channel.removeAllListeners(REQUEST_WHATS_NEW_DATA);
  channel.on(REQUEST_WHATS_NEW_DATA, () =>
    channel.emit(RESULT_WHATS_NEW_DATA, { data: { status: 'ERROR' } }),
  );
  return channel;
}

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../*.stories.ts'],
  staticDirs: [
    { from: '../../photos', to: '/photos' },
    { from: '../../dist/cdn', to: '/cdn' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    backgrounds: false,
    interactions: false,
    menuOnboardingChecklist: false,
    sidebarOnboardingChecklist: false,
  },
  experimental_serverChannel: withoutNews,
  viteFinal: (config) => ({
    ...config,
    plugins: [...(config.plugins ?? []), { ...imageOrigin({ root }), apply: 'serve' }, writeRenditions(root)],
  }),
} satisfies StorybookConfig & { experimental_serverChannel: typeof withoutNews };
