import { html, nothing, type TemplateResult } from 'lit';
import { uploadIcon } from '../../dom/action-icons.js';
import { icon } from '../../dom/icons.js';
import type { Translator } from '../../locale/messages.js';
import type { FileUploadMessage } from './file-upload.messages.js';

export interface DropZoneView {
  t: Translator<FileUploadMessage>;
  multiple: boolean;
  accept: string;
  readonly: boolean;
  disabled: boolean;
  dragging: boolean;
  /** How many files the field holds, which a read-only zone tells in place of its prompt. */
  count: number;
  onPick(files: File[]): void;
}

/** A frame that a native file input covers. */
export function renderDropZone(view: DropZoneView): TemplateResult {
  const { t, multiple, readonly, disabled } = view;
  const isOpen = !readonly && !disabled;
  const choose = t(multiple ? 'chooseMany' : 'chooseOne');
  const prompt = html`${icon(uploadIcon)}
    <span class="choose">${choose}</span>
    <span class="drop">${t(multiple ? 'dropMany' : 'dropOne')}</span>`;

  const onClick = (event: Event): void => {
    if (readonly) event.preventDefault();
  };
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const files = [...input.files!];
    // An input that still held a file would fire nothing when it is picked again.
    input.value = '';
    if (isOpen) view.onPick(files);
  };

  return html`<div part="dropzone" class="frame ${isOpen ? 'open' : ''} ${view.dragging ? 'dragging' : ''}">
    ${readonly ? t('count', { count: view.count }) : html`<slot>${prompt}</slot>`}
    <input
      id="control"
      type="file"
      title=${choose}
      accept=${view.accept || nothing}
      aria-disabled=${readonly ? 'true' : nothing}
      ?multiple=${multiple}
      ?disabled=${disabled}
      @click=${onClick}
      @change=${onChange}
    />
  </div>`;
}
