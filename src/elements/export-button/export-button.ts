import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { DataSet } from '../../data/data-set.js';
import type { AnyRow } from '../../data/field.js';
import { download } from '../../dom/download.js';
import { BzErrorEvent, toError } from '../../dom/error-event.js';
import { closeIcon, downloadIcon } from '../../dom/action-icons.js';
import { alertIcon, icon } from '../../dom/icons.js';
import { jsonAttribute } from '../../dom/json-attribute.js';
import { LocaleController } from '../../dom/locale-controller.js';
import { RecordsController, type RecordsData } from '../../dom/records-controller.js';
import { buttonStyles } from '../../dom/styles/button.styles.js';
import { statusStyles } from '../../dom/styles/status.styles.js';
import { themeStyles } from '../../dom/styles/theme.styles.js';
import type { Exportable, ExportSource } from '../../export/export-source.js';
import type { ExportProgress, ExportRows, ExportWarning } from '../../export/options.js';
import { BzExportEvent } from './export-button.events.js';
import { exportButtonMessages } from './export-button.messages.js';
import { exportButtonStyles } from './export-button.styles.js';
import { loadExporter, withExtension, type ExportButtonOptions, type ExportFormat } from './formats.js';

/** A quicker export shows no progress bar, which would only flash. */
const SLOW_MS = 300;

interface Outcome {
  kind: 'done' | 'notice' | 'error';
  text: string;
}

/**
 * Saves the rows of a grid, a `DataSet` or an array as a file. The code that writes it loads on first use.
 * @tag bz-export-button
 * @slot - The button's text; "Export" by default.
 * @csspart button - The button that starts the export.
 * @csspart progress - The progress bar and its figure, during a long export.
 * @csspart cancel - The button that cancels a long export.
 * @csspart message - Why an export failed, or what its file lacks.
 * @fires {BzExportEvent} bz-export - The file is ready. Cancel the event to stop its download.
 * @fires {BzErrorEvent} bz-error - The export failed.
 */
export class BzExportButton<Row extends object = AnyRow> extends LitElement {
  static override styles = [themeStyles, buttonStyles, statusStyles, exportButtonStyles];
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** The id of the grid, or of another control with records, to export. */
  @property() for?: string;
  /** The rows to export. It wins over `for`. */
  @property({ attribute: false }) data?: RecordsData<Row>;
  /** The kind of file. */
  @property() format: ExportFormat = 'xlsx';
  /** The grid's label by default. The extension is added if it is missing. */
  @property({ attribute: 'file-name' }) fileName?: string;
  /** Every matching row (the default), the current page, or the selected rows. */
  @property() rows?: ExportRows;
  /** The options of the format's export function. As an attribute, JSON. */
  @property({ converter: jsonAttribute }) options?: ExportButtonOptions<Row>;
  /** Turns the button off. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  @state() private running?: AbortController;
  @state() private isSlow = false;
  @state() private progress?: ExportProgress;
  @state() private outcome?: Outcome;

  readonly #locale = new LocaleController(this, exportButtonMessages);
  readonly #records = new RecordsController<Row>(this, () => ({ data: this.data, for: this.for }));

  /** The `DataSet` in use. */
  get records(): DataSet<Row> {
    return this.#records.records;
  }

  /** Whether an export is under way. */
  get busy(): boolean {
    return !!this.running;
  }

  /** Does what pressing the button does. Resolves to the file, or to undefined if none was made; it never rejects. */
  async export(): Promise<Blob | undefined> {
    if (this.running || this.disabled) return undefined;
    const { signal } = (this.running = new AbortController());
    this.outcome = this.progress = undefined;
    const timer = setTimeout(() => (this.isSlow = true), SLOW_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
    try {
      return await this.#save(signal);
    } catch (error) {
      if (signal.aborted) return undefined;
      this.outcome = { kind: 'error', text: this.#locale.t('failed', { reason: toError(error).message }) };
      this.dispatchEvent(new BzErrorEvent(error));
      return undefined;
    } finally {
      if (!signal.aborted) this.#stop();
    }
  }

  /** Stops the export that is under way. */
  cancel(): void {
    if (!this.running) return;
    this.#stop();
    this.outcome = { kind: 'done', text: this.#locale.t('cancelled') };
  }

  override click(): void {
    const button = this.#button;
    if (button) button.click();
    else void this.export();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }

  get #button(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[part=button]');
  }

  #stop(): void {
    // The cancel button is about to go.
    if (this.shadowRoot?.activeElement) this.#button?.focus();
    this.running?.abort();
    this.running = undefined;
    this.isSlow = false;
  }

  async #save(signal: AbortSignal): Promise<Blob | undefined> {
    const { t } = this.#locale;
    const format = (this.format ?? 'xlsx').toLowerCase() as ExportFormat;
    const options = this.options ?? {};
    if (typeof options !== 'object') throw new TypeError(`"options" is not a JSON object: ${String(options)}`);
    const rows = this.rows ?? options.rows;
    if (options.signal?.aborted) this.cancel();
    options.signal?.addEventListener('abort', () => this.cancel(), { signal });

    const [source, exporter] = await Promise.all([this.#source(), loadExporter(format)]);
    const warnings: ExportWarning[] = [];
    const blob = await exporter(
      { toExportSource: () => source },
      {
        ...options,
        rows,
        signal,
        onProgress: (progress) => {
          this.progress = progress;
          options.onProgress?.(progress);
        },
        onWarning: (warning) => {
          warnings.push(warning);
          options.onWarning?.(warning);
        },
      },
    );

    const count = this.progress?.done;
    if (rows === 'selection' && !count) {
      this.outcome = { kind: 'notice', text: t('nothingSelected') };
      return undefined;
    }
    const fileName = withExtension(this.fileName || source.label || t('fileName'), format);
    if (this.dispatchEvent(new BzExportEvent(blob, fileName, warnings))) download(blob, fileName);
    this.outcome = warnings[0]
      ? { kind: 'notice', text: t('warnings', { count: warnings.length, first: warnings[0].message }) }
      : { kind: 'done', text: t('done', { count }) };
    return blob;
  }

  async #source(): Promise<ExportSource<Row>> {
    const target = this.#records.target as (Element & Partial<Exportable<Row>>) | undefined;
    if (target?.toExportSource) return target.toExportSource();
    if (this.data == null && !(target && 'records' in target)) {
      if (!this.for) throw new Error('There is nothing to export: set "for" or "data".');
      throw new Error(target ? `The element "${this.for}" has no records.` : `No element has the id "${this.for}".`);
    }
    const { records, error } = this.#records;
    if (error && error !== records.error) throw error;
    return { records, columns: records.columns, locale: records.locale ?? this.#locale.locale };
  }

  protected override render(): TemplateResult {
    const { t } = this.#locale;
    const { running, outcome } = this;
    const status = this.isSlow ? t('exporting') : outcome?.kind === 'error' ? '' : outcome?.text;
    return html`
      <button
        part="button"
        class="button"
        type="button"
        ?disabled=${this.disabled}
        aria-disabled=${running ? 'true' : nothing}
        @click=${this.export}
        @keydown=${this.#onKeyDown}
      >
        ${running ? html`<span class="spinner"></span>` : icon(downloadIcon)}<slot>${t('label')}</slot>
      </button>
      ${this.isSlow ? this.#renderProgress() : nothing} ${outcome && renderMessage(outcome)}
      <span class="visually-hidden" role="status">${status}</span>
    `;
  }

  #renderProgress(): TemplateResult {
    const { t, locale } = this.#locale;
    const { done = 0, total } = this.progress ?? {};
    const share = total ? done / total : undefined;
    const amount = share?.toLocaleString(locale, { style: 'percent' }) ?? (done ? t('rows', { count: done }) : '');
    return html`
      <span part="progress" class="progress">
        <progress aria-label=${t('exporting')} value=${share ?? nothing}></progress>
        <span class="amount">${amount}</span>
      </span>
      <button
        part="cancel"
        class="button quiet square"
        type="button"
        aria-label=${t('cancel')}
        title=${t('cancel')}
        @click=${this.cancel}
        @keydown=${this.#onKeyDown}
      >
        ${icon(closeIcon)}
      </button>
    `;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.running) return;
    // A dialog around the button stays open.
    event.preventDefault();
    event.stopPropagation();
    this.cancel();
  }
}

/** Success shows nothing. A notice is read out by the status line, so it is hidden from screen readers here. */
function renderMessage({ kind, text }: Outcome): TemplateResult | typeof nothing {
  if (kind === 'done') return nothing;
  const content = html`${icon(alertIcon)}${text}`;
  return kind === 'error'
    ? html`<span part="message" class="message error" role="alert">${content}</span>`
    : html`<span part="message" class="message error notice" aria-hidden="true">${content}</span>`;
}

declare global {
  interface HTMLElementTagNameMap {
    'bz-export-button': BzExportButton;
  }
}
