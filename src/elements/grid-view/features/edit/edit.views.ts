import { html, nothing, type TemplateResult } from 'lit';
import { plusIcon } from '../../../../dom/action-icons.js';
import { alertIcon, icon } from '../../../../dom/icons.js';
import type { Translator } from '../../../../locale/messages.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { Draft } from './draft.js';
import type { EditMessage } from './edit.messages.js';

type Translate = Translator<EditMessage>;

/** A button's action; false if it is off, and undefined if there is no such button. */
type Action = (() => unknown) | false | undefined;

const childIcon = 'M3.5 2.5v7h9M9.5 6.5l3 3-3 3';
const trashIcon = 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9';
const undoIcon = 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7';
const redoIcon = 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3';

/** The focus stays in the cell that the button acts on. */
const keepFocus = (event: Event): void => event.preventDefault();

function button(action: Action, content: unknown, kind = '', label?: string): TemplateResult | typeof nothing {
  if (action === undefined) return nothing;
  return html`<button
    class="button edit-action ${kind}"
    aria-label=${label ?? nothing}
    title=${label ?? nothing}
    aria-disabled=${!action || nothing}
    @mousedown=${keepFocus}
    @click=${() => action && action()}
  >
    ${content}
  </button>`;
}

export function toolbar(
  t: Translate,
  actions: Partial<Record<'add' | 'addChild' | 'delete' | 'save' | 'cancel' | 'undo' | 'redo', Action>>,
): TemplateResult {
  return html`<div class="edit-actions">
    ${button(actions.add, [icon(plusIcon), t('add')])}${button(actions.addChild, [icon(childIcon, true), t('addChild')])}
    ${button(actions.delete, [icon(trashIcon), t('delete')])}
    ${button(actions.save, t('save'), 'primary')}${button(actions.cancel, t('cancel'))}
    ${button(actions.undo, icon(undoIcon, true), 'quiet square', t('undo'))}
    ${button(actions.redo, icon(redoIcon, true), 'quiet square', t('redo'))}
  </div>`;
}

/** How many drafts are not saved, and what is wrong with the first. */
export function unsavedText(t: Translate, drafts: readonly Draft[], columns: readonly ViewColumn[]): string {
  const reasons = [...(drafts[0]?.errors ?? [])].map(([field, message]) => {
    const header = columns.find((column) => column.field === field)?.header ?? field;
    return header ? t('fieldError', { header, message }) : message;
  });
  return drafts.length ? t('unsaved', { count: drafts.length, reason: reasons.join(' ') }).trim() : '';
}

export function unsavedBar(
  t: Translate,
  text: string,
  count: number,
  actions: Partial<Record<'show' | 'retry' | 'discard', Action>>,
): TemplateResult {
  return html`<div class="notice unsaved" part="unsaved">
    <div class="error" role="alert">${icon(alertIcon)}${text}</div>
    ${button(actions.show, t('show'))}${button(actions.retry, t('retry'))}
    ${button(actions.discard, t('discard', { count }))}
  </div>`;
}
