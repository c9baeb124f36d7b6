import { isVideoSiteAddress } from '../model/embed-address.js';
import { keepClick } from './ancestors.js';
import { create } from './create.js';

/** What YouTube's and Vimeo's own embed codes ask for, but for `web-share`, of which some browsers warn. */
const ALLOWED =
  'accelerometer; autoplay; clipboard-write; encrypted-media; fullscreen; gyroscope; picture-in-picture';

/** A play button, and the frame that takes its place. Nothing is asked of the other site until it opens. */
export class EmbedPlayer {
  readonly button = create('button', { type: 'button', className: 'embed-play' });
  frame?: HTMLIFrameElement;
  #title = '';

  /** `address` is one that `embedAddress` has given. */
  constructor(
    readonly address: string,
    private readonly parent: ParentNode,
    private readonly onOpen: () => void,
  ) {
    const { button } = this;
    button.setAttribute('part', 'embed-play');
    button.append(create('i'));
    button.onclick = (click) => {
      keepClick(click);
      this.open(true);
    };
  }

  /** Shows the button, with a `label` that says what it does, and a `title` that says what it plays. */
  name(label: string, title: string): void {
    this.#title = title || label;
    this.button.setAttribute('aria-label', [label, title].filter(Boolean).join(', '));
    if (!this.button.parentNode) this.parent.append(this.button);
  }

  open(takesFocus?: boolean): void {
    if (this.frame) return;
    const frame = create('iframe', { title: this.#title });
    frame.setAttribute('allow', ALLOWED);
    if (isVideoSiteAddress(this.address)) {
      frame.className = 'video';
      // YouTube, and a Vimeo video that is kept to some domains, refuse to play for a page that hides its origin.
      frame.setAttribute('referrerpolicy', 'strict-origin-when-cross-origin');
    }
    frame.src = this.address;
    this.frame = this.parent.appendChild(frame);
    if (takesFocus) frame.focus({ preventScroll: true });
    this.button.hidden = true;
    this.onOpen();
  }

  /** Taking the frame away is what silences it. */
  close(): void {
    this.frame?.remove();
    this.frame = undefined;
    this.button.hidden = false;
  }
}
