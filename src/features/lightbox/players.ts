import { create } from '../../dom/create.js';
import { embedFrame } from '../../dom/embed-frame.js';
import { setPlaying } from '../../dom/platform.js';
import { iconButton } from './buttons.js';
import type { LightboxHost } from './gallery.js';
import type { Picture } from './picture.js';

const POSTER_BOX = { width: 1280, height: 720 };

/** What a stage shows in place of a still picture. */
export interface Player {
  /** Width over height, where that is known. */
  readonly shape: number;
  /** Whether a slideshow must wait for it, and cannot tell so by itself. */
  readonly keepsStage: boolean;
  readonly hasFailed?: boolean;
  /** The stage has become current, because the visitor `isAsking` or for another reason. */
  start(isAsking: boolean): void;
  stop(): void;
}

function videoPlayer(
  { video: src, alt, smallAt, holder }: Picture,
  box: HTMLElement,
  onChange: () => void,
): Player {
  const poster = smallAt(POSTER_BOX);
  const video = create('video', {
    controls: true,
    playsInline: true,
    preload: 'none',
    src,
    ...(poster && { poster }),
    ariaLabel: alt || null,
    onloadedmetadata: onChange,
    onerror: onChange,
  });
  if (holder.localName === 'video') {
    const { crossOrigin, muted, loop } = holder as HTMLVideoElement;
    Object.assign(video, { crossOrigin, muted, loop });
    video.append(...[...holder.querySelectorAll('track')].map((track) => track.cloneNode()));
  }
  box.replaceChildren(video);
  return {
    get shape() {
      return video.videoWidth / video.videoHeight;
    },
    get hasFailed() {
      return !!video.error;
    },
    keepsStage: false,
    start: () => setPlaying(video, true),
    stop: () => setPlaying(video, false),
  };
}

/** Asks nothing of the other site until it starts, and silences it by taking the frame away. */
function embedPlayer(picture: Picture, box: HTMLElement, onChange: () => void, host: LightboxHost): Player {
  let frame: HTMLIFrameElement | undefined;
  const play = (): void => {
    const hadFocus = button.matches(':focus');
    frame = box.appendChild(embedFrame(picture.embed!, picture.alt || host.labelEmbed));
    if (hadFocus) frame.focus();
    button.remove();
    onChange();
  };
  const button = iconButton('embed-play', play);
  button.ariaLabel = [host.labelEmbed, picture.alt].filter(Boolean).join(', ');
  button.setAttribute('part', 'embed-play');
  const poster = picture.smallAt(POSTER_BOX);
  box.replaceChildren(...(poster ? [create('img', { alt: '', src: poster, draggable: false })] : []), button);
  return {
    shape: 16 / 9,
    get keepsStage() {
      return !!frame;
    },
    start: (isAsking) => isAsking && play(),
    stop() {
      frame?.remove();
      frame = undefined;
      box.append(button);
    },
  };
}

/** Puts the picture's video or frame, if it has one, in a box. */
export function playerFor(
  picture: Picture,
  box: HTMLElement,
  onChange: () => void,
  host: LightboxHost,
): Player | undefined {
  if (picture.embed) return embedPlayer(picture, box, onChange, host);
  return picture.video ? videoPlayer(picture, box, onChange) : undefined;
}
