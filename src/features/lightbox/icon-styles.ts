import { css } from 'lit';

/** Each icon is cut from a square of 22 px. */
export const iconStyles = css`
  .expand i {
    clip-path: path('M12 4h6v6h-2V6h-4ZM4 12h2v4h4v2H4Z');
  }
  .close i,
  .zoom-in i {
    clip-path: path('M4 10h6V4h2v6h6v2h-6v6h-2v-6H4Z');
  }
  .close i {
    rotate: 45deg;
    scale: 1.15;
  }
  .zoom-out i {
    clip-path: inset(10px 4px);
  }
  .fullscreen i {
    clip-path: path('M4 4h5v2H6v3H4Zm9 0h5v5h-2V6h-3ZM4 13h2v3h3v2H4Zm12 0h2v5h-5v-2h3Z');
  }
  .fullscreen[aria-pressed='true'] i {
    clip-path: path('M7 4h2v5H4V7h3Zm6 0h2v3h3v2h-5ZM4 13h5v5H7v-3H4Zm9 0h5v2h-3v3h-2Z');
  }
  .download i {
    clip-path: path('M10 3h2v7.7l2.8-2.8 1.4 1.4L11 14.5 5.8 9.3l1.4-1.4 2.8 2.8ZM4 16h14v2H4Z');
  }
  .share i {
    clip-path: path('M10 14V6.3L7.9 8.4 6.5 7 11 2.5 15.5 7l-1.4 1.4L12 6.3V14ZM4 11h2v5h10v-5h2v7H4Z');
  }
  .slideshow i,
  .embed-play i {
    clip-path: path('M7 5l10 6-10 6Z');
  }
  .embed-play i {
    scale: 1.8;
  }
  .slideshow.playing i {
    clip-path: path('M6 5h3v12H6Zm7 0h3v12h-3Z');
  }
`;
