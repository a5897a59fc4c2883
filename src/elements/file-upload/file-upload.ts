import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { sameItems } from '../../data/same-items.js';
import { BzErrorEvent } from '../../dom/error-event.js';
import { FormField, type FormValue, type Problem } from '../../dom/form/form-field.js';
import { jsonAttribute } from '../../dom/json-attribute.js';
import { LocaleController } from '../../dom/locale-controller.js';
import { buttonStyles } from '../../dom/styles/button.styles.js';
import { filledButtonStyles } from '../../dom/styles/filled-button.styles.js';
import { Announcer } from './announcer.js';
import { DropController } from './drop-controller.js';
import { renderDropZone } from './drop-zone.view.js';
import { BzUploadChangeEvent, BzUploadCompleteEvent } from './file-upload.events.js';
import { fileUploadMessages } from './file-upload.messages.js';
import { fileUploadStyles } from './file-upload.styles.js';
import { FocusKeeper } from './focus-keeper.js';
import type { UploadQueueOptions } from './queue/options.js';
import { UploadQueue } from './queue/upload-queue.js';
import { holdsPlace, totals, type StoredUpload, type Upload, type UploadTransport } from './queue/upload.js';
import type { TransferredFiles } from './transferred-files.js';
import { transportFor } from './transports/by-protocol.js';
import type { UploadValues } from './transports/request.js';
import { renderList, renderSummary, type ListView } from './upload-list.view.js';

/**
 * Takes files that are picked, dropped or pasted, and uploads them with progress. A form submits the server's ids.
 * With no `url` and no `transport` it submits the files themselves, as a native file field does.
 *
 * @tag bz-file-upload
 * @slot - Replaces the text in the drop zone.
 * @csspart dropzone - The area that opens the file picker.
 * @csspart summary - The row with the progress of all files, and the Upload and Cancel all buttons.
 * @csspart list - The list of files.
 * @csspart file - One file. Its status is a part name too: `::part(file failed)`.
 * @csspart preview - A file's thumbnail or icon.
 * @csspart name - A file's name.
 * @csspart status - A file's size and state, or its error.
 * @csspart progress - Each progress bar.
 * @csspart button - Each button.
 * @cssprop [--bz-upload-list-height=none] - The height beyond which the list scrolls.
 * @cssprop [--bz-upload-preview-size=40px] - The width and height of a thumbnail.
 * @fires {BzUploadChangeEvent} bz-upload-change - A file was added or removed, or its status or progress changed.
 * @fires {BzUploadCompleteEvent} bz-upload-complete - No file is being sent or waits for its turn any more.
 * @fires {BzErrorEvent} bz-error - A file was rejected or has failed.
 */
export class BzFileUpload extends FormField {
  static override styles: CSSResultGroup = [FormField.styles, buttonStyles, filledButtonStyles, fileUploadStyles];
  /** The event after which `bz-model` reads each property. */
  static modelEvents = {
    uploads: 'bz-upload-change',
    busy: 'bz-upload-change',
    progress: 'bz-upload-change',
    error: 'bz-upload-change',
  };

  /** Where files are sent. */
  @property() url = '';
  /** One POST per file, or the resumable tus protocol. */
  @property() protocol: 'multipart' | 'tus' = 'multipart';
  /** Sends files in your own way, in place of `url` and `protocol`. */
  @property({ attribute: false }) transport?: UploadTransport;
  /** Request headers, or a function that gives them for a file. The attribute takes JSON. */
  @property({ converter: jsonAttribute }) headers?: UploadValues;
  /** Extra fields to send with each file, or a function that gives them. The attribute takes JSON. */
  @property({ converter: jsonAttribute }) fields?: UploadValues;
  /** Sends cookies to another origin too. */
  @property({ type: Boolean, attribute: 'with-credentials' }) withCredentials = false;
  /** Takes several files. Without it, a new file replaces the one before. */
  @property({ type: Boolean }) multiple = false;
  /** The allowed extensions and media types: `.pdf,image/*`. */
  @property() accept = '';
  /** The largest file, in bytes. */
  @property({ type: Number, attribute: 'max-size' }) maxSize?: number;
  /** The most files, with `multiple`. */
  @property({ type: Number, attribute: 'max-files' }) maxFiles?: number;
  /** Files wait for the Upload button or `startUpload()`. */
  @property({ type: Boolean }) manual = false;
  /** How many files are sent at a time. */
  @property({ type: Number }) concurrency = 3;
  /** With tus, the most bytes in one request. */
  @property({ type: Number, attribute: 'chunk-size' }) chunkSize?: number;
  /** Milliseconds without progress until a file fails; 0 for no limit. */
  @property({ type: Number, attribute: 'stall-timeout' }) stallTimeout = 60_000;
  /** Milliseconds from a file's last byte to the reply until it fails; 0 for no limit. */
  @property({ type: Number, attribute: 'reply-timeout' }) replyTimeout = 300_000;
  /** Makes each stored file's name a link to this address, in which `{id}` stands for the server's id. */
  @property({ attribute: 'download-url' }) downloadUrl = '';
  /** Shows an icon in place of each image's thumbnail. */
  @property({ type: Boolean, attribute: 'no-preview' }) noPreview = false;

  readonly #text = new LocaleController(this, fileUploadMessages);
  readonly #queue = new UploadQueue(() => this.#queueOptions());
  readonly #announcer = new Announcer(this);
  readonly #drop = new DropController(this, { isOpen: () => this.#editable, receive: (found) => this.#receive(found) });

  constructor() {
    super();
    new FocusKeeper(this);
  }

  /**
   * Every listed file, with its `id`, `serverId`, `name`, `size`, `status`, `progress` and `error`. Assign a shorter
   * list to remove files, or `{ serverId, name, size }` to show files that the server has already.
   */
  get uploads(): readonly Upload[] {
    return this.#queue.uploads;
  }

  @property({ attribute: false })
  set uploads(uploads: readonly (Upload | StoredUpload)[] | null | undefined) {
    this.#queue.assign(uploads ?? []);
  }

  /** The server's ids of the files that are done. Assigning leaves the other files alone. */
  get value(): string[] {
    return this.uploads.flatMap(({ serverId }) => serverId ?? []);
  }

  @property({ attribute: false })
  set value(ids: readonly string[] | null | undefined) {
    const stored = [ids ?? []].flat().map((serverId) => ({ serverId }));
    this.#queue.assign([...this.uploads.filter(({ serverId }) => !serverId), ...stored]);
  }

  /** The chosen files that are neither rejected nor cancelled. */
  get files(): File[] {
    return this.uploads.filter(holdsPlace).flatMap(({ file }) => file ?? []);
  }

  /** True while a file is being sent or waits for its turn. */
  get busy(): boolean {
    return this.#queue.busy;
  }

  /** The share of all bytes that is sent, from 0 to 100. */
  get progress(): number {
    return this.#queue.progress;
  }

  /** The error of the last listed file that has one, or `''`. */
  get error(): string {
    return this.#queue.error;
  }

  /** Adds files as if the user had picked them, and gives their entries. */
  addFiles(files: Iterable<File>): Upload[] {
    return this.#queue.add(files, { replace: !this.multiple });
  }

  /** Starts the files that wait because of `manual`. */
  startUpload(): void {
    this.#queue.start();
  }

  /** Stops one file, or with no `id` all that are not finished. */
  cancelUpload(id?: string): void {
    this.#queue.cancel(id);
  }

  /** Sends a failed or cancelled file again. With tus it goes on where it stopped. */
  retryUpload(id: string): void {
    this.#queue.retry(id);
  }

  /** Takes a file off the list, and stops it if it is being sent. */
  removeUpload(id: string): void {
    this.#queue.remove(id);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#queue.suspend(false);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A control that is only moved is back by then, and its uploads run on.
    queueMicrotask(() => this.#queue.suspend(!this.isConnected));
  }

  protected override get formValue(): FormValue {
    const values = this.#values;
    if (!this.name || !values.length) return null;
    const data = new FormData();
    for (const value of values) data.append(this.name, value);
    return data;
  }

  /** By the time that the user comes back, the server may have deleted the files. */
  protected override get formState(): FormValue {
    return null;
  }

  protected override restoreValue(): void {}

  protected override get empty(): boolean {
    return !this.uploads.some(holdsPlace);
  }

  protected override get requiredMessage(): string {
    return this.#text.t('required');
  }

  /** A form must not leave without a file that the user believes to be in it. */
  protected override findProblem(): Problem | undefined {
    const { t } = this.#text;
    if (this.busy) return { flag: 'badInput', message: t('busy') };
    const missing = this.#sends && this.uploads.find(({ status }) => status === 'queued' || status === 'failed');
    if (!missing) return undefined;
    return { flag: 'badInput', message: t(missing.error ? 'notStored' : 'notStarted', { name: missing.name }) };
  }

  protected override resetValue(): void {
    this.#queue.assign([]);
    this.#announcer.clear();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // Files may have come before the settings that let them start.
    if (changed.size) this.#queue.advance();
  }

  protected override render(): TemplateResult {
    const view: ListView = {
      queue: this.#queue,
      t: this.#text.t,
      locale: this.#text.locale,
      sends: this.#sends,
      editable: this.#editable,
      previews: !this.noPreview,
      downloadUrl: this.isDisabled ? '' : this.downloadUrl,
      act: (change) => this.#byUser(change),
    };
    const zone = renderDropZone({
      t: this.#text.t,
      multiple: this.multiple,
      accept: this.accept,
      readonly: this.readonly,
      disabled: this.isDisabled,
      dragging: this.#drop.active,
      count: this.uploads.filter(holdsPlace).length,
      onPick: (files) => this.#receive({ files, problems: [] }),
    });
    return html`${this.renderField(zone)}${renderSummary(view)}${renderList(view)}${this.#announcer.render()}`;
  }

  get #sends(): boolean {
    return Boolean(this.transport ?? this.url);
  }

  get #editable(): boolean {
    return !this.readonly && !this.isDisabled;
  }

  get #values(): (string | File)[] {
    return this.#sends ? this.value : [...this.value, ...this.files];
  }

  #queueOptions(): UploadQueueOptions {
    const { manual, concurrency, accept, maxSize, stallTimeout, replyTimeout } = this;
    return {
      manual,
      concurrency,
      accept,
      maxSize,
      stallTimeout,
      replyTimeout,
      transport: this.transport ?? (this.url ? transportFor(this.protocol, this) : undefined),
      maxFiles: this.multiple ? this.maxFiles : 1,
      locale: this.#text.locale,
      onChange: (upload, { previous, removed }) => {
        this.requestUpdate();
        this.dispatchEvent(new BzUploadChangeEvent(upload, removed));
        if (upload.status === 'done' && previous && !removed) this.#valueChanged();
      },
      onError: (error) => {
        this.#announcer.say(error.message);
        this.dispatchEvent(new BzErrorEvent(error));
      },
      onComplete: (uploads) => {
        const { done } = totals(uploads);
        if (done) this.#announcer.say(this.#text.t('complete', { count: done }));
        this.dispatchEvent(new BzUploadCompleteEvent(uploads));
      },
    };
  }

  #receive({ files, problems }: TransferredFiles): void {
    this.#byUser(() => {
      const count = this.addFiles(files).filter(holdsPlace).length;
      for (const { name, cause } of problems) this.#queue.reject(name, cause);
      if (count) this.#announcer.say(this.#text.t('added', { count }));
    });
  }

  #byUser(change: () => void): void {
    const before = this.#values;
    change();
    const after = this.#values;
    if (!sameItems(before, after)) this.#valueChanged();
  }

  #valueChanged(): void {
    this.edited();
    this.commit();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bz-file-upload': BzFileUpload;
  }
}
