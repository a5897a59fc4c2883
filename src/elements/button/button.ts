import { LitElement, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { defaultAction } from '../../dom/default-action.js';
import { LabelsController } from '../../dom/form/labels-controller.js';
import { LocaleController } from '../../dom/locale-controller.js';
import { buttonStyles } from '../../dom/styles/button.styles.js';
import { filledButtonStyles } from '../../dom/styles/filled-button.styles.js';
import { statusStyles } from '../../dom/styles/status.styles.js';
import { themeStyles } from '../../dom/styles/theme.styles.js';
import { buttonMessages } from './button.messages.js';
import { buttonHostStyles } from './button.styles.js';
import { SubmitterController, submitAttributes } from './submitter-controller.js';

const passedOn = [...submitAttributes, 'aria-label', 'aria-labelledby', 'aria-describedby'];

/**
 * A command with a busy state. It can submit or reset a form, and takes `form`, `formaction`, `formenctype`,
 * `formmethod`, `formnovalidate` and `formtarget` as a native button does.
 *
 * @tag bz-button
 * @slot - The button's text, with an icon if you like.
 * @csspart button - The native button.
 */
export class BzButton extends LitElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [
    themeStyles,
    statusStyles,
    buttonStyles,
    filledButtonStyles,
    buttonHostStyles,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...passedOn];
  }

  /** What a press does to the button's form: by default, nothing. */
  @property({ reflect: true, useDefault: true }) type: 'button' | 'submit' | 'reset' = 'button';
  /** How prominent the button is. */
  @property() variant: 'default' | 'primary' | 'danger' | 'quiet' = 'default';
  /** The name under which a submit button sends its value. */
  @property() name = '';
  /** What a submit button sends, and the result of a form with `method="dialog"`. */
  @property() value = '';
  /** The button cannot be pressed or focused. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Shows a spinner and ignores presses, but keeps focus. A bound async command sets it while it runs. */
  @property({ type: Boolean, reflect: true }) busy = false;

  readonly #internals = this.attachInternals();
  readonly #locale = new LocaleController(this, buttonMessages);
  readonly #labels = new LabelsController(this, this.#internals);
  readonly #submitter = new SubmitterController(this);

  constructor() {
    super();
    // Captured, so that it comes before the page's own listeners on the button.
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
  }

  /** The form that the button belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    super.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (passedOn.includes(name)) this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(): void {
    // It also comes while `disabled` is being reflected, when Lit would drop the request.
    queueMicrotask(() => this.requestUpdate());
  }

  protected override render(): TemplateResult {
    const { name, description } = this.#labels;
    return html`<button
        part="button"
        class="button ${this.variant}"
        aria-label=${name || nothing}
        aria-describedby=${description ? 'description' : nothing}
        aria-disabled=${this.busy || nothing}
        ?disabled=${this.disabled || this.matches(':disabled')}
      >
        <slot class="content" @slotchange=${() => this.#submitter.sync()}></slot>
        ${this.busy ? html`<span class="spinner"></span>` : nothing}
      </button>
      <span id="description" hidden>${description}</span>
      <span class="visually-hidden" aria-live="polite">${this.busy ? this.#locale.t('busy') : nothing}</span>`;
  }

  #onClick(event: MouseEvent): void {
    if (this.busy || this.disabled) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (this.type !== 'button' && event.target !== this.#submitter.element) {
      defaultAction(event, () => this.#actOnForm());
    }
  }

  #actOnForm(): void {
    const { form } = this;
    if (!form) return;
    this.#submitter.sync();
    // A field named "reset" would hide the form's own method.
    if (this.type === 'reset') HTMLFormElement.prototype.reset.call(form);
    if (this.type === 'submit') form.requestSubmit(this.#submitter.element);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bz-button': BzButton;
  }
}
