import { css } from 'lit';

export const gridStyles = css`
  :host {
    --_row-height: var(--bz-grid-row-height, var(--_control-height));
    --_cell-padding: calc(var(--_space) * 1.5);
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .grid-frame {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .notice {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--_space);
    padding: var(--_space) var(--_cell-padding);
    border-bottom: 1px solid var(--_border);
    background: color-mix(in srgb, var(--_danger) 7%, transparent);
  }
  .notice .error {
    flex: auto;
  }
  .notice .button {
    --_control-height: 28px;
  }
  .scroller {
    flex: auto;
    overflow: auto;
    overflow-anchor: none;
    outline: 0;
    scrollbar-width: thin;
    scrollbar-color: var(--_border-strong) transparent;
    isolation: isolate;
  }
  /* Where the page has set no height, this keeps a long list from being painted whole. Any other height wins. */
  .scroller[data-long] {
    height: 80vh;
  }
  .state {
    position: sticky;
    inset-inline-start: 0;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--_space);
    padding: calc(var(--_space) * 5) var(--_cell-padding);
    color: var(--_muted);
    text-align: center;
  }
  /* Work that ends quickly is never seen. */
  .loading,
  .progress {
    animation: appear 0s 0.2s backwards;
  }
  .progress {
    position: absolute;
    inset: 0 0 auto;
    z-index: 3;
    height: 2px;
    background: var(--_accent);
    forced-color-adjust: none;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    .progress {
      width: 40%;
      animation:
        appear 0s 0.2s backwards,
        sweep 1.2s linear infinite;
    }
  }
  @keyframes sweep {
    from {
      translate: -250%;
    }
    to {
      translate: 250%;
    }
  }
`;
