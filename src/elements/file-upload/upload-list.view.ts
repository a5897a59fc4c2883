import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { checkIcon, closeIcon, retryIcon } from '../../dom/action-icons.js';
import { alertIcon, icon } from '../../dom/icons.js';
import type { Translator } from '../../locale/messages.js';
import type { FileUploadMessage } from './file-upload.messages.js';
import { objectUrl } from './object-url.js';
import { formatSize } from './queue/file-size.js';
import type { UploadQueue } from './queue/upload-queue.js';
import { canRetry, isRunning, isUnfinished, totals, type Upload } from './queue/upload.js';

export interface ListView {
  queue: UploadQueue;
  t: Translator<FileUploadMessage>;
  locale: string;
  /** False for a plain file field, whose files wait for nothing. */
  sends: boolean;
  editable: boolean;
  previews: boolean;
  downloadUrl: string;
  /** Runs a change that the user asked for. */
  act(change: () => void): void;
}

const fileIcon = 'M9 1.75H3.5v12.5h9v-9zM9 1.75v3.5h3.5';
const stopIcon = 'M8 2.25a5.75 5.75 0 1 0 0 11.5a5.75 5.75 0 1 0 0-11.5M4 4l8 8';
const previewTypes = /^image\/(avif|bmp|gif|jpeg|png|svg\+xml|webp)$/;
/** An image is decoded whole, however small it is shown. */
const largestPreview = 20_000_000;

export function renderList(view: ListView): TemplateResult | typeof nothing {
  const { uploads } = view.queue;
  if (!uploads.length) return nothing;
  return html`<ul part="list" role="list">
    ${repeat(
      uploads,
      ({ id }) => id,
      (upload) => renderFile(upload, view),
    )}
  </ul>`;
}

/** The progress of all files together, or the button that starts those that wait for it. */
export function renderSummary({ queue, t, sends, editable }: ListView): TemplateResult | typeof nothing {
  if (!sends) return nothing;
  const { count, done, progress } = totals(queue.uploads);
  const showsTotal = queue.busy && count > 1;
  const unstarted = editable ? queue.unstarted : 0;
  if (!showsTotal && !unstarted) return nothing;
  const cancel = html`<button part="button" class="button" @click=${() => queue.cancel()}>${t('cancelAll')}</button>`;
  const total = html`<div class="details">
      <span class="status">${t('total', { done, count })}</span>${renderProgress(progress, t('totalProgress'))}
    </div>
    ${editable ? cancel : nothing}`;
  const start = html`<button part="button" class="button primary" @click=${() => queue.start()}>
    ${t('start', { count: unstarted })}
  </button>`;
  return html`<div part="summary" class="summary">${showsTotal ? total : nothing}${unstarted ? start : nothing}</div>`;
}

function renderFile(upload: Upload, view: ListView): TemplateResult {
  const { name, status, progress } = upload;
  return html`<li part="file ${status}">
    <span part="preview" class="preview">${icon(fileIcon)}${view.previews ? renderPreview(upload) : nothing}</span>
    <div class="details">
      ${renderName(upload, view)} ${renderStatus(upload, view)}
      ${isRunning(upload) ? renderProgress(progress, name) : nothing}
    </div>
    ${view.editable ? renderActions(upload, view) : nothing}
  </li>`;
}

function renderName({ name, serverId }: Upload, { downloadUrl }: ListView): TemplateResult {
  if (!serverId || !downloadUrl) return html`<bdi part="name" class="name">${name}</bdi>`;
  const href = downloadUrl.replaceAll('{id}', encodeURIComponent(serverId));
  // With `download`, a refusal does not replace the page and the form on it.
  return html`<a part="name" class="name" dir="auto" href=${href} download=${name}>${name}</a>`;
}

function renderPreview({ file, status }: Upload): TemplateResult | typeof nothing {
  if (!file || status === 'rejected' || file.size > largestPreview || !previewTypes.test(file.type)) return nothing;
  return html`<img alt="" loading="lazy" decoding="async" draggable="false" src=${objectUrl(file)} @error=${hide} />`;
}

function hide(event: Event): void {
  (event.target as HTMLElement).hidden = true;
}

function renderStatus({ status, reason, file, ...bytes }: Upload, { t, locale, sends }: ListView): TemplateResult {
  if (status === 'rejected' || status === 'failed') {
    return html`<span part="status" class="status error">${icon(alertIcon)}<bdi>${reason}</bdi></span>`;
  }
  const size = formatSize(bytes.size, locale);
  // A file that was stored earlier may come with no size, and that it is uploaded is no news.
  const facts =
    status === 'uploading'
      ? [t(status, { sent: formatSize(bytes.sent, locale), size })]
      : [(file || bytes.size) && size, file && sends && t(status)].filter(Boolean);
  return html`<span part="status" class="status">
    ${facts.map((fact) => html`<bdi class="fact">${fact}</bdi> `)}${file && status === 'done' ? icon(checkIcon) : nothing}
  </span>`;
}

function renderProgress(value: number, label: string): TemplateResult {
  return html`<progress part="progress" max="100" value=${value} aria-label=${label}></progress>`;
}

function renderActions(upload: Upload, { queue, t, sends, act }: ListView): TemplateResult {
  const button = (action: 'retry' | 'cancel' | 'remove', path: string): TemplateResult => {
    const label = t(action, { name: upload.name });
    const onClick = (): void => act(() => queue[action](upload.id));
    return html`<button part="button" class="button quiet square" aria-label=${label} title=${label} @click=${onClick}>
      ${icon(path)}
    </button>`;
  };
  const cancels = isRunning(upload) || (sends && isUnfinished(upload) && queue.busy);
  // Cancel and Remove are one element, which so keeps focus when the file finishes.
  return html`${canRetry(upload) ? button('retry', retryIcon) : nothing}
  ${cancels ? button('cancel', stopIcon) : button('remove', closeIcon)}`;
}
