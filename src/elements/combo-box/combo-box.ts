import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { DataSet } from '../../data/data-set.js';
import { isComposing } from '../../dom/focus.js';
import { FormField, type FormValue, type Problem } from '../../dom/form/form-field.js';
import { closeIcon } from '../../dom/action-icons.js';
import { chevronDownIcon } from '../../dom/icons.js';
import { LocaleController } from '../../dom/locale-controller.js';
import { PopupController } from '../../dom/popup-controller.js';
import { buttonStyles } from '../../dom/styles/button.styles.js';
import { popupStyles } from '../../dom/styles/popup.styles.js';
import { StateController } from '../../state/state-controller.js';
import { Choice } from './choice.js';
import { comboBoxMessages } from './combo-box.messages.js';
import { comboBoxStyles } from './combo-box.styles.js';
import { failure, pointerButton, statusLine, statusText, tags, type ListState } from './combo-box.views.js';
import { ListboxController } from './listbox-controller.js';
import { MatchesController } from './matches-controller.js';
import { OptionsController } from './options-controller.js';

const MAX_TAGS = 10;
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/**
 * A searchable choice of one or several options, from an array or a `DataSet`.
 *
 * @tag bz-combo-box
 * @csspart frame - The box around the text.
 * @csspart input - The native input.
 * @csspart button - The buttons that open the list, clear the field and remove a tag.
 * @csspart tag - A chosen option, when there can be several.
 * @csspart popup - The list.
 * @csspart option - An option in the list.
 * @cssprop [--bz-combo-box-list-width=12em] - The least width of the list, which is otherwise that of the field.
 * @fires {BzErrorEvent} bz-error - The options could not be loaded, or lack a field that was named.
 */
export class BzComboBox extends FormField {
  static override styles: CSSResultGroup = [FormField.styles, buttonStyles, popupStyles, comboBoxStyles];

  /** The options: records or plain values in an array, or a `DataSet`, whose sort and filter apply. */
  @property({ attribute: false }) data?: readonly unknown[] | DataSet<object> | null;
  /** The id of a control whose records are the options, if there is no `data`. */
  @property() for?: string;
  /** The field that is shown and searched; by default `text`, `label`, `name` or the first that holds text. */
  @property({ attribute: 'text-field' }) textField?: string;
  /** The field that becomes the value; by default the key field, `value` or `id`, and without those the record. */
  @property({ attribute: 'value-field' }) valueField?: string;
  /** Several options can be chosen, and the value is an array. */
  @property({ type: Boolean, reflect: true }) multiple = false;
  /** Shown while nothing is chosen. */
  @property() placeholder = '';

  readonly #locale = new LocaleController(this, comboBoxMessages);
  readonly #choice = new Choice(this);
  readonly #options = new OptionsController(this);
  readonly #matches = new MatchesController(this, this.#options);
  readonly #popup: PopupController = new PopupController(this, {
    anchor: () => this.renderRoot.querySelector('.frame'),
    popup: () => this.renderRoot.querySelector('.popup'),
    onClose: (reason) => reason === 'escape' && this.#dropTyped(),
  });
  readonly #listbox = new ListboxController(this, this.#matches);
  /** The text as it was typed, until an option is chosen. */
  #typed: string | undefined;
  /** The typed text was committed, and is no option's. */
  #unmatched = false;
  /** What was asked for before the matches were there: a place for the keyboard, and perhaps Enter. */
  #awaiting: { place: 'best' | 'chosen' | 'chosen or first'; enter?: boolean } | undefined;

  constructor() {
    super();
    // A bound array of values may be changed in place.
    new StateController(this);
  }

  /** The chosen option's value or null; with `multiple`, an array, which the attribute gives with commas between. */
  @property()
  get value(): unknown {
    return this.#choice.value;
  }

  set value(value: unknown) {
    // A binding hands back each value that it is given, which must not disturb the text being typed.
    if (this.#choice.assign(value)) this.#dropTyped();
    this.requestUpdate();
  }

  /** @internal The text on screen. Text that is assigned counts as typed, and as no option's. */
  get text(): string {
    return this.#typed ?? (this.multiple ? '' : (this.#chosenTexts[0] ?? ''));
  }

  /** @internal */
  set text(text: string) {
    this.#typed = text;
    this.#unmatched = true;
    this.requestUpdate();
  }

  /** The `DataSet` that holds the options. Searching leaves it as it is. */
  get records(): DataSet<object> {
    return this.#options.records;
  }

  /** Whether the list is showing. */
  get open(): boolean {
    return this.#popup.open;
  }

  /** Focuses the field and opens its list. */
  showPicker(): void {
    this.focus();
    this.#show('chosen');
  }

  /** Selects all of the text. */
  select(): void {
    this.renderNow();
    (this.control as HTMLInputElement | null)?.select();
  }

  /** @internal */
  override resetError(): void {
    this.#dropTyped();
    super.resetError();
  }

  protected get formValue(): FormValue {
    return this.#choice.formValue(this.#options.fields);
  }

  protected override get formState(): FormValue {
    return this.#choice.save();
  }

  protected get empty(): boolean {
    return !this.#choice.values.length;
  }

  protected override get requiredMessage(): string {
    return this.#locale.t('required');
  }

  protected override get description(): string {
    if (!this.multiple || this.empty) return '';
    return this.#locale.t('chosen', { count: this.#choice.values.length, list: this.#chosenTexts.join(', ') });
  }

  protected override findProblem(): Problem | undefined {
    return this.#unmatched ? { flag: 'badInput', message: this.#locale.t('unmatched') } : undefined;
  }

  protected resetValue(): void {
    this.#dropTyped();
    this.#popup.hide();
    this.value = this.getAttribute('value');
  }

  protected restoreValue(state: FormValue): void {
    if (typeof state === 'string') this.value = this.#choice.restored(state);
  }

  protected override commit(): void {
    // Switching to another window commits too, and must leave a half-typed search as it is.
    if (this.shadowRoot?.activeElement && !this.ownerDocument.hasFocus()) return;
    this.#popup.hide();
    this.#settleTyped();
    super.commit();
  }

  get #editable(): boolean {
    return !this.readonly && !this.isDisabled;
  }

  get #chosenTexts(): string[] {
    return this.#choice.values.slice(0, MAX_TAGS).map((value) => this.#options.textOf(value));
  }

  #show(place: 'best' | 'chosen' | 'chosen or first'): void {
    if (!this.#editable) return;
    this.#awaiting = { place };
    this.#listbox.activate(-1);
    this.#popup.show();
  }

  #dropTyped(): void {
    this.#typed = undefined;
    this.#unmatched = false;
    this.requestUpdate();
  }

  /** Takes typed text as the option that has it, or as no value. Beside tags it was only a search. */
  #settleTyped(): void {
    const typed = this.#typed;
    if (typed === undefined || this.#unmatched) return;
    if (this.multiple || (!this.empty && typed === this.#chosenTexts[0])) return this.#dropTyped();
    if (typed.trim()) this.#options.findByText(typed, (option) => typed === this.#typed && this.#choose(option));
    else this.#dropTyped();
    if (typed.trim() && this.#typed === undefined) return;
    this.#unmatched = this.#typed !== undefined;
    this.#change([]);
  }

  #choose(option: unknown): void {
    const value = this.#options.fields.valueOf(option);
    this.#options.remember(option);
    if (!this.multiple || this.#typed) this.#popup.hide();
    this.#dropTyped();
    this.#change(this.multiple ? this.#choice.toggled(value) : [value]);
  }

  #change(values: unknown[]): void {
    if (this.#choice.assign(this.multiple ? values : values[0])) this.edited();
    super.commit();
    this.requestUpdate();
  }

  protected override update(changed: PropertyValues): void {
    if (!this.#editable) this.#popup.hide();
    this.#options.lookUp(this.#choice.values.slice(0, MAX_TAGS));
    if (this.open) this.#matches.search(this.#typed ?? '');
    else this.#matches.close();
    if (this.open && this.#awaiting && !this.#matches.loading) this.#placeKeyboard();
    super.update(changed);
  }

  #placeKeyboard(): void {
    const { place, enter } = this.#awaiting!;
    this.#awaiting = undefined;
    // After a failure, the rows on show are those of an earlier search.
    if (this.#matches.error) return;
    const chosen = place === 'best' ? -1 : this.#matches.indexOf(this.#options.optionOf(this.#choice.values[0]));
    if (this.#typed?.trim()) this.#listbox.activate(this.#matches.bestIndex);
    else this.#listbox.activate(place === 'chosen or first' ? Math.max(0, chosen) : chosen);
    if (enter) queueMicrotask(() => this.#accept());
  }

  protected override render(): TemplateResult {
    const { t } = this.#locale;
    const { open, multiple } = this;
    const { values } = this.#choice;
    const texts = this.#chosenTexts;
    const error = this.#options.error;
    const list: ListState = {
      error: this.#matches.error ?? (this.records.source ? undefined : error),
      loading: this.#matches.loading,
      count: this.#matches.count,
      searching: Boolean(this.#typed?.trim()),
    };
    const remove = (index: number): void => this.#change(this.#choice.toggled(values[index]));
    return this.renderField(
      html`<div part="frame" class="frame" @mousedown=${this.#keepFocus} @click=${this.#onFrameClick}>
          <div class="entry" aria-disabled=${this.isDisabled || nothing}>
            ${multiple ? tags(texts, values.length, t, this.#editable ? remove : undefined) : nothing}
            <input
              id="control"
              part="input"
              class="input"
              role="combobox"
              autocomplete="off"
              spellcheck="false"
              aria-autocomplete="list"
              aria-expanded=${open}
              aria-controls=${open ? 'listbox' : nothing}
              aria-activedescendant=${(open && this.#listbox.activeId) || nothing}
              placeholder=${(this.empty && this.placeholder) || nothing}
              ?disabled=${this.isDisabled}
              ?readonly=${this.readonly || !this.records.capabilities.search}
              .value=${live(this.text)}
              @input=${this.#onInput}
              @keydown=${this.#onKeyDown}
            />
          </div>
          ${this.#options.loading || (open && list.loading) ? html`<span class="spinner"></span>` : nothing}
          ${this.#renderButtons()}
        </div>
        ${open ? this.#renderPopup(list) : error ? html`<div class="note">${failure(error, t)}</div>` : nothing}
        <div class="visually-hidden" role="status">${open ? statusText(list, t) : nothing}</div>`,
    );
  }

  #renderButtons(): TemplateResult | typeof nothing {
    if (!this.#editable) return nothing;
    const { t } = this.#locale;
    const clear = (): void => {
      this.#dropTyped();
      this.#change([]);
    };
    const toggle = (): void => (this.open ? this.#popup.hide() : this.showPicker());
    return html`${this.empty || this.required ? nothing : pointerButton(t('clear'), closeIcon, clear, 'clear')}
    ${pointerButton(t('options'), chevronDownIcon, toggle, 'toggle')}`;
  }

  #renderPopup(list: ListState): TemplateResult {
    const { t } = this.#locale;
    const { fields } = this.#options;
    const { keys } = this.#choice;
    return html`<div part="popup" class="popup" popover="manual" @mousedown=${this.#keepFocus}>
      ${this.#listbox.render({
        label: this.accessibleName || t('options'),
        multiple: this.multiple,
        textOf: fields.textOf,
        isChosen: (option) => keys.has(fields.keyOf(option)),
        choose: (option) => this.#choose(option),
      })}
      ${statusLine(list, t, () => this.#retry())}
    </div>`;
  }

  #retry(): void {
    this.#options.retry();
    this.#matches.retry();
    this.#awaiting = { place: 'chosen' };
  }

  #keepFocus(event: MouseEvent): void {
    if (event.target === this.control) return;
    event.preventDefault();
    this.focus();
  }

  #onFrameClick(event: MouseEvent): void {
    if (event.defaultPrevented || this.open || !this.#editable) return;
    this.showPicker();
    if (this.#typed === undefined) this.select();
  }

  #onInput(event: Event): void {
    this.#typed = (event.target as HTMLInputElement).value;
    this.#unmatched = false;
    this.#show('best');
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || event.ctrlKey || event.metaKey || !this.#editable) return;
    if (!(this.open ? this.#keyInList(event) : this.#keyInField(event)) && !this.#removeLastTag(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** Handles a key while the list is closed, and tells whether it was used. */
  #keyInField({ key, altKey }: KeyboardEvent): boolean {
    if (key === 'ArrowDown' || key === 'ArrowUp') this.#show(altKey ? 'chosen' : 'chosen or first');
    else if (key === 'Escape' && this.#typed !== undefined) this.#dropTyped();
    else return false;
    return true;
  }

  #keyInList({ key, altKey }: KeyboardEvent): boolean {
    const step = STEPS[key];
    if (key === 'Tab' && !this.multiple && this.#listbox.activeOption !== undefined) this.#accept();
    if (key === 'ArrowUp' && altKey) this.#popup.hide();
    else if (step) this.#listbox.move(step);
    else if (key !== 'Enter') return false;
    else if (this.#matches.error) this.#retry();
    else if (this.#awaiting) this.#awaiting.enter = true;
    else this.#accept();
    // Enter on text that is no option goes on to the form or grid around, which then shows the error.
    return key !== 'Enter' || !this.#unmatched;
  }

  #removeLastTag({ key, repeat }: KeyboardEvent): boolean {
    // A held key that has emptied the text must not go on to eat the tags.
    if (key !== 'Backspace' || repeat || !this.multiple || this.#typed || this.empty) return false;
    this.#change(this.#choice.values.slice(0, -1));
    return true;
  }

  #accept(): void {
    const option = this.#listbox.activeOption;
    if (option === undefined) this.commit();
    else this.#choose(option);
    if (this.#unmatched) this.showError();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bz-combo-box': BzComboBox;
  }
}
