import { isVideoSiteAddress } from '../model/embed-address.js';
import { create } from './create.js';

/** What YouTube's and Vimeo's own embed codes ask for, but for `web-share`, of which some browsers warn. */
const ALLOWED =
  'accelerometer; autoplay; clipboard-write; encrypted-media; fullscreen; gyroscope; picture-in-picture';

/** The frame for an address that `embedAddress` has given. It loads once it is on the page, and removing it silences it. */
export function embedFrame(address: string, title: string): HTMLIFrameElement {
  const frame = create('iframe', { title });
  frame.setAttribute('allow', ALLOWED);
  // YouTube, and a Vimeo video that is kept to some domains, refuse to play for a page that hides its origin.
  if (isVideoSiteAddress(address)) frame.setAttribute('referrerpolicy', 'strict-origin-when-cross-origin');
  frame.src = address;
  return frame;
}
