import { html, type TemplateResult } from 'lit';

/** Draws a 16 × 16 stroked path. `mirrored` icons point the other way in right-to-left text. */
export function icon(path: string, mirrored = false): TemplateResult {
  return html`<svg class=${mirrored ? 'icon mirrored' : 'icon'} viewBox="0 0 16 16" aria-hidden="true">
    <path d=${path} />
  </svg>`;
}

export const alertIcon = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 5v3.5M8 11v.01';
export const arrowUpIcon = 'M8 13V3M4 7l4-4 4 4';
export const chevronDownIcon = 'm4 6 4 4 4-4';
export const chevronEndIcon = 'm6 4 4 4-4 4';
export const chevronStartIcon = 'm10 4-4 4 4 4';
