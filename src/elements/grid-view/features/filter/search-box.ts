import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isComposing } from '../../../../dom/focus.js';
import { closeIcon, searchIcon } from '../../../../dom/action-icons.js';
import { icon } from '../../../../dom/icons.js';
import type { BzTextBox } from '../../../text-box/define.js';
import '../../../text-box/define.js';
import type { GridContext } from '../feature.js';
import type { FilterTranslator } from './filter.messages.js';

/** How long typing must pause before the records are searched. */
const PAUSE_MS = 250;

/** The box for the records' `search`. */
export class SearchBox {
  readonly #grid: GridContext;
  /** Text that the records have not been given yet, and the search that it is to replace. */
  #typed: { text: string; over: string } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  /** Drops what was typed and not yet searched for. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#typed = undefined;
  }

  render(t: FilterTranslator): TemplateResult {
    const { search } = this.#grid.records;
    // A search that is set from elsewhere is the newer wish.
    if (this.#typed?.over !== search) this.stop();
    const text = this.#typed?.text ?? search;
    const clear = html`<button
      slot="suffix"
      class="filter-icon"
      tabindex="-1"
      aria-label=${t('clearSearch')}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => this.#apply('')}
    >
      ${icon(closeIcon)}
    </button>`;
    return html`<bz-text-box
      class="filter-search"
      part="search"
      type="search"
      autocomplete="off"
      aria-label=${t('search')}
      placeholder=${t('search')}
      .value=${live(text)}
      @input=${this.#onInput}
      @keydown=${this.#onKeyDown}
      ><span slot="prefix" class="search-icon">${icon(searchIcon)}</span>${text ? clear : nothing}</bz-text-box
    >`;
  }

  #apply(text: string): void {
    const { records, host } = this.#grid;
    this.stop();
    host.requestUpdate();
    if (text === records.search) return;
    records.search = text;
    this.#grid.queryChanged();
  }

  readonly #onInput = ({ target }: Event): void => {
    const { text } = target as BzTextBox;
    this.stop();
    this.#typed = { text, over: this.#grid.records.search };
    this.#timer = setTimeout(() => this.#apply(text), PAUSE_MS);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { text } = event.currentTarget as BzTextBox;
    if (isComposing(event) || !(event.key === 'Enter' || (event.key === 'Escape' && text))) return;
    // An Escape that clears the box must not close a dialog around the grid too.
    event.preventDefault();
    event.stopPropagation();
    this.#apply(event.key === 'Enter' ? text : '');
  };
}
