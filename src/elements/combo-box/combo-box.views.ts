import { html, nothing, type TemplateResult } from 'lit';
import { closeIcon } from '../../dom/action-icons.js';
import { alertIcon, icon } from '../../dom/icons.js';
import type { Translator } from '../../locale/messages.js';
import type { ComboBoxMessage } from './combo-box.messages.js';

type Translate = Translator<ComboBoxMessage>;

/** A button for the pointer. The keyboard has its own way to do the same, so it is no tab stop. */
export function pointerButton(label: string, path: string, action: () => void, kind = ''): TemplateResult {
  const onClick = (event: Event): void => {
    event.preventDefault();
    action();
  };
  return html`<button part="button" class="adornment ${kind}" tabindex="-1" aria-label=${label} @click=${onClick}>
    ${icon(path)}
  </button>`;
}

/** The first chosen options as tags, and how many more there are. */
export function tags(texts: string[], count: number, t: Translate, remove?: (index: number) => void): TemplateResult {
  const tag = (text: string, button: unknown = nothing): TemplateResult =>
    html`<span part="tag" class="tag"><span class="text">${text}</span>${button}</span>`;
  const more = count - texts.length;
  return html`${texts.map((text, index) =>
    tag(text, remove && pointerButton(t('remove', { text }), closeIcon, () => remove(index))),
  )}${more ? tag(t('more', { count: more })) : nothing}`;
}

export function failure(error: Error, t: Translate): TemplateResult {
  return html`<span class="error">${icon(alertIcon)}${t('failed', { reason: error.message })}</span>`;
}

export interface ListState {
  error: Error | undefined;
  loading: boolean;
  count: number;
  searching: boolean;
}

/** What a screen reader is told of the open list. */
export function statusText({ error, loading, count, searching }: ListState, t: Translate): string {
  if (error) return t('failed', { reason: error.message });
  return loading ? t('loading') : count ? t('count', { count }) : t(searching ? 'noMatch' : 'empty');
}

/** The line below the options, when they have failed or there are none to show. */
export function statusLine(state: ListState, t: Translate, retry: () => void): TemplateResult | typeof nothing {
  if (state.error) {
    return html`<div class="status">
      ${failure(state.error, t)}<button class="button" tabindex="-1" @click=${retry}>${t('retry')}</button>
    </div>`;
  }
  return state.count ? nothing : html`<div class="status">${statusText(state, t)}</div>`;
}
