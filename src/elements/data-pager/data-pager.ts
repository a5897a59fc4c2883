import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { checkCount, expectThat } from '../../data/check.js';
import type { DataSet } from '../../data/data-set.js';
import type { AnyRow } from '../../data/field.js';
import { BzErrorEvent, toError } from '../../dom/error-event.js';
import { alertIcon, chevronDownIcon, chevronEndIcon, chevronStartIcon, icon } from '../../dom/icons.js';
import { LocaleController } from '../../dom/locale-controller.js';
import { BzQueryChangeEvent } from '../../dom/query-change-event.js';
import { RecordsController, type RecordsData } from '../../dom/records-controller.js';
import { buttonStyles } from '../../dom/styles/button.styles.js';
import { statusStyles } from '../../dom/styles/status.styles.js';
import { themeStyles } from '../../dom/styles/theme.styles.js';
import { pagerMessages } from './data-pager.messages.js';
import { pagerStyles } from './data-pager.styles.js';
import { nearbyPages } from './nearby-pages.js';

/** How long the control that `for` names may take to arrive, before the console is told. */
const PATIENCE_MS = 5000;

const stepIcons = {
  first: 'm12 4-4 4 4 4M4.5 4v8',
  previous: chevronStartIcon,
  next: chevronEndIcon,
  last: 'm4 4 4 4-4 4M11.5 4v8',
};

/**
 * Moves through the pages of a grid, a repeater or any `DataSet`, and offers only what the data's source can do.
 *
 * @tag bz-data-pager
 * @csspart base - The navigation landmark around everything.
 * @csspart range - The text that says which rows are on show.
 * @csspart page-size - The choice of page size.
 * @csspart button - Every button.
 * @csspart current - The button of the page on show.
 * @csspart error - A failure's message.
 * @fires {BzQueryChangeEvent} bz-query-change - The user chose another page or page size.
 * @fires {BzErrorEvent} bz-error - An option is wrong, or the pager's own `data` failed to load.
 */
export class BzDataPager<Row extends object = AnyRow> extends LitElement {
  static override styles = [themeStyles, buttonStyles, statusStyles, pagerStyles];

  /** The id of the control whose records are paged. */
  @property() for = '';
  /** The records to page, in place of `for`. */
  @property({ attribute: false }) data: RecordsData<Row> | null | undefined;
  /** The page sizes to choose from, such as `10 20 50`; 0 is all rows. With none there is no choice. */
  @property({ attribute: 'page-sizes' }) pageSizes: readonly number[] | string = [];
  /** `more` adds the next page at the press of a button, and `infinite` also when the pager scrolls into view. */
  @property() mode: 'pages' | 'more' | 'infinite' = 'pages';
  /** Shows nothing while every row fits on one page. */
  @property({ type: Boolean, attribute: 'hide-on-single-page' }) hideOnSinglePage = false;
  /** The landmark's name for screen readers. Give each pager of a page its own. */
  @property() label = '';

  readonly #text = new LocaleController(this, pagerMessages);
  readonly #data = new RecordsController<Row>(this, () => ({ data: this.data, for: this.for }));
  #sizes: number[] = [];
  #optionError: Error | undefined;
  #wasInfinite = false;
  #warning: ReturnType<typeof setTimeout> | undefined;

  /** The `DataSet` in use. */
  get records(): DataSet<Row> {
    return this.#data.records;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#warning);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('mode') && !changed.has('pageSizes')) return;
    const { mode, pageSizes } = this;
    try {
      this.#optionError = undefined;
      const sizes = typeof pageSizes === 'string' ? pageSizes.match(/[^\s,[\]]+/g) : pageSizes;
      this.#sizes = (sizes ?? []).map((size) => checkCount('Each of page-sizes', isNaN(+size) ? size : +size));
      expectThat(['pages', 'more', 'infinite'].includes(mode ?? 'pages'), 'mode', 'pages, more or infinite', mode);
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#optionError = toError(error);
    this.requestUpdate();
    this.dispatchEvent(new BzErrorEvent(error));
  }

  protected override render(): TemplateResult {
    const { records } = this;
    const { t } = this.#text;
    const { total, pageIndex, hasNextPage } = records;
    const { start, end } = records.range;
    // The control that has the data shows its failures.
    const error = this.#optionError ?? (this.#data.target ? undefined : this.#data.error);
    // The size choice has to stay while a smaller size would make pages again.
    const fits = !pageIndex && !hasNextPage && end <= Math.min(...this.#sizes.filter(Boolean));
    const range = t(total === undefined ? 'openRange' : 'range', { from: start + 1, to: end, total });
    const isEmpty = total === 0 && !this.#data.waiting;
    // A grid announces its own page changes.
    const live = this.#data.target?.localName === 'bz-grid-view' ? 'off' : 'polite';
    return html`<nav
      part="base"
      aria-label=${this.label || t('label')}
      ?hidden=${this.hideOnSinglePage && fits && !error}
    >
      ${error ? this.#renderError(error) : nothing}
      <span part="range" class="range" aria-live=${live}>${end > start ? range : isEmpty ? t('empty') : ''}</span>
      ${this.#sizes.length ? this.#renderSizes() : nothing}
      <div class="pages">${['more', 'infinite'].includes(this.mode) ? this.#renderMore() : this.#renderPages()}</div>
    </nav>`;
  }

  #renderError(error: Error): TemplateResult {
    const canRetry = error === this.records.error && this.records.source;
    return html`<div part="error" class="error" role="alert">
      ${icon(alertIcon)}${error.message}
      <button part="button" class="button" ?hidden=${!canRetry} @click=${() => this.records.retry()}>
        ${this.#text.t('retry')}
      </button>
    </div>`;
  }

  #renderSizes(): TemplateResult {
    const { t, locale } = this.#text;
    const { pageSize } = this.records;
    const sizes = [...new Set([...this.#sizes, pageSize])].sort((a, b) => (a || Infinity) - (b || Infinity));
    const choose = (event: Event): void => this.#change({ pageSize: +(event.target as HTMLSelectElement).value });
    const option = (size: number): TemplateResult =>
      html`<option value=${size}>${size ? size.toLocaleString(locale) : t('all')}</option>`;
    return html`<label>
      ${t('pageSize')}
      <select part="page-size" class="button" @input=${(event: Event) => event.stopPropagation()} @change=${choose}>
        ${sizes.map(option)}
      </select>
      ${icon(chevronDownIcon)}
    </label>`;
  }

  #renderPages(): unknown[] {
    const { pageIndex, pageCount, hasNextPage, capabilities } = this.records;
    const canJump = capabilities.paging !== 'token';
    const knownPages = pageCount ?? pageIndex + (hasNextPage ? 2 : 1);
    const near = nearbyPages(pageIndex, knownPages, 3);
    const pages = nearbyPages(pageIndex, knownPages, canJump ? 5 : 1);
    return [
      this.#renderStep('first', 0, pageIndex > 0),
      this.#renderStep('previous', pageIndex - 1, pageIndex > 0),
      pages.map((index) => this.#renderNumber(index, !near.includes(index))),
      this.#renderStep('next', pageIndex + 1, pageIndex + 1 < knownPages),
      canJump && pageCount !== undefined ? this.#renderStep('last', pageCount - 1, pageIndex + 1 < pageCount) : nothing,
    ];
  }

  /** A button that cannot be used is not `disabled`, which would drop the focus of whoever just pressed it. */
  #renderStep(name: keyof typeof stepIcons, pageIndex: number, enabled: boolean): TemplateResult {
    return html`<button
      part="button"
      class="button quiet square"
      aria-label=${this.#text.t(name)}
      aria-disabled=${!enabled}
      @click=${() => enabled && this.#change({ pageIndex })}
    >
      ${icon(stepIcons[name], true)}
    </button>`;
  }

  #renderNumber(pageIndex: number, isFar: boolean): TemplateResult {
    const { t, locale } = this.#text;
    const isCurrent = pageIndex === this.records.pageIndex;
    const choose = async (): Promise<void> => {
      if (isCurrent) return;
      this.#change({ pageIndex });
      await this.updateComplete;
      // The numbers have shifted under the pressed button.
      if (this.matches(':focus-within')) this.renderRoot.querySelector<HTMLElement>('[aria-current]')?.focus();
    };
    return html`<button
      part=${isCurrent ? 'button current' : 'button'}
      class="button quiet square ${isFar ? 'far' : ''}"
      aria-label=${t('page', { page: pageIndex + 1 })}
      aria-current=${isCurrent ? 'page' : nothing}
      @click=${choose}
    >
      ${(pageIndex + 1).toLocaleString(locale)}
    </button>`;
  }

  #renderMore(): TemplateResult {
    const { records } = this;
    const enabled = records.hasNextPage && !records.loading;
    return html`<button
      part="button"
      class="button"
      aria-disabled=${!enabled}
      @click=${() => enabled && records.loadMore()}
    >
      <span class="spinner" ?hidden=${!records.loading}></span>${this.#text.t('more')}
    </button>`;
  }

  protected override updated(): void {
    const select = this.renderRoot.querySelector('select');
    if (select) select.value = String(this.records.pageSize);
    if (this.mode === 'infinite' && !this.#wasInfinite) {
      this.#wasInfinite = true;
      import('./infinite-controller.js').then(
        (code) => new code.InfiniteController(this),
        (error) => this.#fail(error),
      );
    }
    clearTimeout(this.#warning);
    if (this.isConnected && this.#data.waiting) this.#warning = setTimeout(() => this.#warnOfTarget(), PATIENCE_MS);
  }

  /** It is no error, since the control may still come. */
  #warnOfTarget(): void {
    if (!this.#data.waiting) return;
    const problem = this.#data.target ? 'that element has no records' : 'no element has that id';
    console.warn(`<bz-data-pager for="${this.for}">: ${problem}.`);
  }

  #change(change: { pageIndex: number } | { pageSize: number }): void {
    this.records.configure(change);
    this.dispatchEvent(new BzQueryChangeEvent(this.records));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bz-data-pager': BzDataPager;
  }
}
