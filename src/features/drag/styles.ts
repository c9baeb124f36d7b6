import { css } from 'lit';

export const styles = css`
  .swipes :is(.viewport, .track) {
    touch-action: pan-y pinch-zoom;
  }
  .vertical.swipes :is(.viewport, .track) {
    touch-action: pan-x pinch-zoom;
  }
  .dragging {
    cursor: grabbing;
    -webkit-user-select: none;
    user-select: none;
  }
`;
