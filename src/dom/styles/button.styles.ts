import { css } from 'lit';

/** `.button`, with the variants `.quiet` (no frame) and `.square` (an icon or a number). */
export const buttonStyles = css`
  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: var(--_space);
    min-height: var(--_control-height);
    padding: 0 calc(var(--_space) * 1.75);
    border: 1px solid color-mix(in srgb, var(--_border-strong) 45%, var(--_border));
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-weight: 500;
    cursor: pointer;
    transition: box-shadow var(--_duration);
  }
  .button:hover:not(:disabled, [aria-disabled='true']) {
    box-shadow: inset 0 0 0 99px color-mix(in srgb, currentColor 9%, transparent);
  }
  .button.quiet {
    border-color: transparent;
    background: none;
  }
  .button.square {
    min-width: var(--_control-height);
    padding: 0 calc(var(--_space) / 2);
  }
  .button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.45;
    cursor: default;
  }
  @media (forced-colors: active) {
    .button:is(:disabled, [aria-disabled='true']) {
      color: GrayText;
      opacity: 1;
    }
  }
`;
