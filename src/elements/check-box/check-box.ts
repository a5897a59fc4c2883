import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { defaultAction } from '../../dom/default-action.js';
import { renderNotes, renderRequiredMark } from '../../dom/form/field.view.js';
import { FormField, type FormValue } from '../../dom/form/form-field.js';
import { checkIcon, minusIcon } from '../../dom/action-icons.js';
import { icon } from '../../dom/icons.js';
import { LocaleController } from '../../dom/locale-controller.js';
import { tickStyles } from '../../dom/styles/tick.styles.js';
import { toText } from '../../locale/format.js';
import { checkBoxMessages } from './check-box.messages.js';
import { checkBoxStyles } from './check-box.styles.js';

/**
 * A yes or no, or one member of a bound list.
 *
 * @tag bz-check-box
 * @slot - The label, where it needs more than the text of `label`.
 * @csspart box - The native check box.
 */
export class BzCheckBox extends FormField {
  static override styles: CSSResultGroup = [FormField.styles, tickStyles, checkBoxStyles];

  /** The box is ticked. The attribute gives the state that a reset returns to. */
  @property({ type: Boolean }) checked = false;
  /** Shows "some" in place of yes or no, until the user changes the box. */
  @property({ type: Boolean }) indeterminate = false;
  /** What a ticked box submits, or stands for in a bound list. As a property it can be of any type. */
  @property() value: unknown = 'on';
  /** Always `checkbox`, by which bindings know to use `checked`. */
  type = 'checkbox' as const;

  readonly #locale = new LocaleController(this, checkBoxMessages);

  constructor() {
    super();
    // From `click()` or an outer `<label>`, which do not reach the inner input.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] !== this) return;
      defaultAction(event, () => {
        // In Firefox a label around the box would answer with a second click.
        if (this.closest('label')) event.preventDefault();
        this.#toggle();
      });
    });
  }

  protected get formValue(): FormValue {
    return this.checked ? toText(this.value) : null;
  }

  protected override get formState(): FormValue {
    return String(Boolean(this.checked));
  }

  protected get empty(): boolean {
    return !this.checked;
  }

  protected override get requiredMessage(): string {
    return this.#locale.t('required');
  }

  protected resetValue(): void {
    this.checked = this.hasAttribute('checked');
    this.indeterminate = this.hasAttribute('indeterminate');
  }

  protected restoreValue(state: FormValue): void {
    this.checked = state === 'true';
  }

  protected override render(): TemplateResult {
    const bare = !this.label && !this.firstElementChild && !this.textContent.trim();
    return html`<label class=${bare ? 'choice bare' : 'choice'} @click=${this.#onLabelClick}>
        <span class="tick">
          <input
            id="control"
            part="box"
            type="checkbox"
            aria-readonly=${this.readonly || nothing}
            .checked=${live(Boolean(this.checked))}
            .indeterminate=${live(Boolean(this.indeterminate))}
            ?disabled=${this.isDisabled}
            @change=${this.#toggle}
          />
          ${this.indeterminate ? icon(minusIcon) : this.checked ? icon(checkIcon) : nothing}
        </span>
        <span part="label" ?hidden=${bare}>
          ${this.label}<slot @slotchange=${() => this.requestUpdate()}></slot>${renderRequiredMark(this.required)}
        </span>
      </label>
      ${renderNotes(this.fieldView)}`;
  }

  #onLabelClick(event: MouseEvent): void {
    const target = event.target as Element;
    if (target === this.control) {
      if (this.readonly) event.preventDefault();
    } else if (!event.composedPath().some((node) => node instanceof Element && node.matches('a, button'))) {
      // The label passes the click to the input, and the page should hear it once.
      event.stopPropagation();
    }
  }

  #toggle(): void {
    if (this.readonly || this.isDisabled) return;
    this.checked = !this.checked;
    this.indeterminate = false;
    this.edited();
    this.commit();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bz-check-box': BzCheckBox;
  }
}
