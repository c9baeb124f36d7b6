import { create } from '../../dom/create.js';
import { EmbedPlayer } from '../../dom/embed-player.js';
import { setPlaying } from '../../dom/platform.js';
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

function embedPlayer(picture: Picture, box: HTMLElement, onChange: () => void, host: LightboxHost): Player {
  const player = new EmbedPlayer(picture.embed!, box, onChange);
  const poster = picture.smallAt(POSTER_BOX);
  if (poster) box.prepend(create('img', { alt: '', src: poster, draggable: false }));
  player.name(host.labelEmbed, picture.alt);
  return {
    shape: 16 / 9,
    get keepsStage() {
      return !!player.frame;
    },
    start: (isAsking) => isAsking && player.open(),
    stop: () => player.close(),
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
