import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { toError } from '../../../../dom/error-event.js';
import { searchIcon } from '../../../../dom/action-icons.js';
import { icon } from '../../../../dom/icons.js';
import { isEmpty } from '../../../../locale/values.js';
import '../../../check-box/define.js';
import type { BzTextBox } from '../../../text-box/define.js';
import type { FieldWords, Wording } from './describe.js';
import { optionFor, type Option, type ValueKey } from './distinct.js';
import type { Options, ValueOptions } from './value-options.js';

/** Check boxes are made this many at a time, as the list is scrolled. */
const STEP = 40;
const MOVES: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** A searchable list of a column's values, each with a check box. It is one tab stop, and arrows move within it. */
export class ValueList {
  readonly #source: ValueOptions;
  readonly #field: FieldWords;
  readonly #wording: Wording;
  readonly #changed: () => void;
  readonly #ticked: Map<ValueKey, Option>;
  #found: Options | undefined;
  #error: Error | undefined;
  #search = '';
  #work: AbortController | undefined;
  #pending: Promise<void> | undefined;
  #shown = STEP;
  #tabStop = 0;

  constructor(
    source: ValueOptions,
    field: FieldWords,
    wording: Wording,
    ticked: readonly unknown[],
    changed: () => void,
  ) {
    this.#source = source;
    this.#field = field;
    this.#wording = wording;
    this.#changed = changed;
    this.#ticked = new Map(ticked.map((value) => optionFor(value, field.type)).map((option) => [option.key, option]));
  }

  /** The ticked values. Somebody who has searched and ticked nothing means all that was found. */
  async chosen(): Promise<unknown[]> {
    if (this.#ticked.size || !this.#search) return [...this.#ticked.values()].map(({ value }) => value);
    await this.#pending;
    return this.#found?.complete ? this.#found.options.map(({ value }) => value) : [];
  }

  /** There is a search, but nothing to take from it. */
  get undecided(): boolean {
    return !!this.#search && !this.#ticked.size && !(this.#found?.complete && this.#found.options.length);
  }

  stop(): void {
    this.#work?.abort();
  }

  render(): TemplateResult {
    const { t } = this.#wording;
    if (!this.#work) this.#pending = this.#find();
    const options = this.#found?.options ?? [];
    const searchBox = html`<bz-text-box
      class="first"
      type="search"
      autocomplete="off"
      aria-label=${t('findValue')}
      placeholder=${t('findValue')}
      @input=${this.#onSearch}
      @keydown=${this.#onSearchKey}
      ><span slot="prefix" class="search-icon">${icon(searchIcon)}</span></bz-text-box
    >`;
    const isShort = this.#field.type === 'boolean';
    return html`${isShort ? nothing : searchBox}
      ${this.#search && options.length > 1 && this.#found!.complete ? this.#renderTickAll(options) : nothing}
      <div
        class="filter-values ${isShort ? 'short' : ''}"
        role="group"
        aria-label=${t('values')}
        @scroll=${this.#onScroll}
        @keydown=${this.#onListKey}
      >
        ${repeat(options.slice(0, this.#shown), ({ key }) => key, this.#renderOption)}
      </div>
      <div class="filter-note ${this.#error ? 'error' : ''}" role="status" ?hidden=${isShort && !this.#error}>
        ${this.#status}
      </div>`;
  }

  get #status(): string {
    const { t } = this.#wording;
    if (this.#error || !this.#found) return this.#error?.message ?? t('loading');
    const count = this.#found.options.length;
    return t(!count ? 'noValues' : this.#found.complete ? 'valueCount' : 'moreValues', { count });
  }

  readonly #show = (value: unknown): string => (isEmpty(value) ? this.#wording.t('blank') : this.#field.show(value));

  readonly #renderOption = (option: Option, index: number): TemplateResult =>
    html`<bz-check-box
      class=${index ? '' : 'first'}
      tabindex=${index === this.#tabStop ? nothing : -1}
      .checked=${live(this.#ticked.has(option.key))}
      @change=${() => this.#tick([option], !this.#ticked.has(option.key))}
      @focusin=${() => this.#moveTabStop(index)}
      ><span>${this.#show(option.value)}</span>
      <span class="count">${option.count?.toLocaleString(this.#wording.locale)}</span></bz-check-box
    >`;

  #renderTickAll(options: readonly Option[]): TemplateResult {
    const count = options.filter(({ key }) => this.#ticked.has(key)).length;
    const all = count === options.length;
    return html`<bz-check-box
      label=${this.#wording.t('tickMatches')}
      .checked=${live(all)}
      .indeterminate=${live(count > 0 && !all)}
      @change=${() => this.#tick(options, !all)}
    ></bz-check-box>`;
  }

  #tick(options: readonly Option[], ticked: boolean): void {
    for (const option of options) {
      if (ticked) this.#ticked.set(option.key, option);
      else this.#ticked.delete(option.key);
    }
    this.#changed();
  }

  async #find(): Promise<void> {
    this.stop();
    const { signal } = (this.#work = new AbortController());
    try {
      const { options, complete } = await this.#source.find(this.#search, this.#show, signal);
      if (signal.aborted) return;
      // What is ticked comes first, and is there to untick even if no row has it any more.
      const byKey = new Map([...(this.#search ? [] : this.#ticked.values()), ...options].map((one) => [one.key, one]));
      this.#found = { options: [...byKey.values()], complete };
      this.#error = undefined;
    } catch (error) {
      if (signal.aborted) return;
      this.#found = undefined;
      this.#error = toError(error);
    }
    this.#shown = STEP;
    this.#tabStop = 0;
    this.#changed();
  }

  #moveTabStop(index: number): void {
    this.#tabStop = index;
    if (index + STEP / 2 > this.#shown) this.#shown += STEP;
    this.#changed();
  }

  readonly #onSearch = (event: Event): void => {
    const box = event.target as BzTextBox;
    this.#search = box.text.trim();
    this.#pending = this.#find();
    box.parentElement!.querySelector('.filter-values')!.scrollTop = 0;
  };

  readonly #onSearchKey = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' || event.isComposing) return;
    event.preventDefault();
    (event.target as Element).parentElement!.querySelector<HTMLElement>('.filter-values > *')?.focus();
  };

  readonly #onListKey = (event: KeyboardEvent): void => {
    const { children } = event.currentTarget as Element;
    const move = event.key === 'Home' ? -Infinity : event.key === 'End' ? Infinity : MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    (children[Math.max(0, Math.min(this.#tabStop + move, children.length - 1))] as HTMLElement | undefined)?.focus();
  };

  readonly #onScroll = (event: Event): void => {
    const { scrollTop, clientHeight, scrollHeight } = event.target as Element;
    if (scrollTop + 2 * clientHeight < scrollHeight || this.#shown >= (this.#found?.options.length ?? 0)) return;
    this.#shown += STEP;
    this.#changed();
  };
}
