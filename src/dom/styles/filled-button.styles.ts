import { css } from 'lit';

/** The variants `.primary` and `.danger`, to go after `buttonStyles`. */
export const filledButtonStyles = css`
  .button:is(.primary, .danger) {
    border-color: transparent;
    background: var(--_accent);
  }
  /* In forced colours, a disabled button's grey has to win. */
  @media not (forced-colors: active) {
    .button:is(.primary, .danger) {
      color: var(--_on-accent);
    }
  }
  .button.danger {
    background: var(--_danger);
  }
`;
