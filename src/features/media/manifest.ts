import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'media',
  // A player of another tag shows itself by its events.
  needs: [{ holds: 'video' }, { holds: 'audio' }, { event: 'play' }, { event: 'timeupdate' }],
} satisfies Manifest;
