import { css } from 'lit';

export const styles = css`
  .swipes .track {
    touch-action: pan-y pinch-zoom;
  }
  .vertical.swipes .track {
    touch-action: pan-x pinch-zoom;
  }
  .dragging {
    cursor: grabbing;
    -webkit-user-select: none;
    user-select: none;
  }
`;
