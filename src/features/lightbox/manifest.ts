import type { Manifest } from '../../core/manifest.js';
import { namesView } from '../../model/fragments.js';
import { markIn } from './history-mark.js';

/** A good guess, since a click that the lightbox does not take goes its way after all. A link to a page never waits. */
function mayEnlarge(target: Element): boolean {
  const link = target.closest('a');
  return (
    !link ||
    namesView(link.hash) ||
    /\.(?!html?|php)\w+([?#]|$)|youtu|vimeo/.test(link.href) ||
    link.matches('[data-full],[data-embed]')
  );
}

export const manifest = {
  name: 'lightbox',
  methods: ['openLightbox', 'closeLightbox'],
  commands: { '--open-lightbox': 'openLightbox', '--close-lightbox': 'closeLightbox' },
  needs: [
    { attribute: 'lightbox' },
    { attribute: 'zoomable' },
    { attribute: 'magnify' },
    { call: 'openLightbox' },
    {
      when: (host) => host.hash && namesView(host.ownerDocument.location?.hash ?? ''),
      use: 'an address with #view=',
    },
    // The entry that the lightbox has left in the history must be taken back.
    { when: (host) => markIn(host.ownerDocument.defaultView) },
    { tag: 'slider-lightbox', when: () => true, use: 'enlarging a picture' },
  ],
  claims: (element, target) => element.matches('[lightbox],slider-lightbox') && mayEnlarge(target),
} satisfies Manifest;
