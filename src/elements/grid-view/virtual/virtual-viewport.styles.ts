import { css } from 'lit';

export const virtualStyles = css`
  .body {
    contain: strict;
  }
  .run {
    position: sticky;
    margin: 0;
  }
  .foot {
    bottom: 0;
    contain: inline-size;
  }
  .foot > .row {
    border-width: 0;
    border-top: 1px solid var(--_border);
  }
  /* The active row, scrolled away. It stays within the view, so that the browser has no need to scroll to it. */
  .parked {
    position: absolute;
    top: 50%;
    opacity: 0;
    pointer-events: none;
  }
  .cell.frozen,
  .cell.full-width {
    position: sticky;
    z-index: 1;
    background: inherit;
  }
  .cell.full-width {
    inset-inline-start: 0;
  }
  .start-edge {
    border-inline-end: 1px solid var(--_border);
  }
  .end-edge {
    border-inline-start: 1px solid var(--_border);
  }
`;
