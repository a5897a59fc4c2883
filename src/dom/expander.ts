import { css, html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { retryIcon } from './action-icons.js';
import { chevronEndIcon, icon } from './icons.js';

export type ExpanderState = 'open' | 'closed' | 'loading' | 'failed';

/** What goes into an `.expander`, the target that opens a branch or a detail. It needs `statusStyles` too. */
export function expanderIcon(state: ExpanderState): TemplateResult {
  if (state === 'loading') return html`<span class="spinner"></span>`;
  return state === 'failed' ? icon(retryIcon) : icon(chevronEndIcon, true);
}

/** Sets `--_level` on the element that it is put in. A style attribute would break a strict content security policy. */
export function indent(level: number): unknown {
  return ref((element) => (element as HTMLElement | undefined)?.style.setProperty('--_level', `${level}`));
}

export const expanderStyles = css`
  .expander {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_muted);
    font: inherit;
    vertical-align: middle;
  }
  .expander[data-state] {
    cursor: pointer;
  }
  .expander[data-state]:hover {
    background: var(--_hover);
    color: var(--_text);
  }
  .expander[data-state='failed'] {
    color: var(--_danger);
  }
  .expander > .icon {
    transition: rotate var(--_duration);
  }
  .expander[data-state='open'] > .icon {
    rotate: 90deg;
  }
  .expander[data-state='open']:dir(rtl) > .icon {
    rotate: -90deg;
  }
  .expander > .spinner {
    font-size: 0.85em;
  }
`;
