import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { closeIcon } from '../../dom/action-icons.js';
import { icon } from '../../dom/icons.js';
import { LocaleController } from '../../dom/locale-controller.js';
import { buttonStyles } from '../../dom/styles/button.styles.js';
import { filledButtonStyles } from '../../dom/styles/filled-button.styles.js';
import { themeStyles } from '../../dom/styles/theme.styles.js';
import { watchForms } from './dialog-forms.js';
import { closeNested, enterStack, isTopmost, leaveStack } from './dialog-stack.js';
import { watchDismissal } from './dismissal.js';
import { focusContent } from './initial-focus.js';
import { BzCancelEvent, BzCloseEvent, type CancelReason } from './modal-dialog.events.js';
import { dialogMessages } from './modal-dialog.messages.js';
import { dialogStyles } from './modal-dialog.styles.js';

/**
 * A window above the page that holds focus until it is closed.
 *
 * @tag bz-modal-dialog
 * @slot - The body, which scrolls when it is long.
 * @slot heading - A heading with markup, in place of the `heading` attribute.
 * @slot footer - The buttons.
 * @csspart dialog - The native `<dialog>`.
 * @csspart header - The row with the heading and the close button.
 * @csspart heading - The heading.
 * @csspart close-button - The close button.
 * @csspart body - The scrolling body.
 * @csspart footer - The row of buttons.
 * @cssprop [--bz-dialog-width=32rem] - The width, where the screen has room for it.
 * @cssprop --bz-dialog-backdrop - The colour laid over the page.
 * @fires {BzCancelEvent} bz-cancel - The user wants to dismiss the dialog. Cancel the event to keep it open.
 * @fires {BzCloseEvent} bz-close - The dialog has closed, in whatever way. Carries the result.
 */
export class BzModalDialog extends LitElement {
  static override styles = [themeStyles, buttonStyles, filledButtonStyles, dialogStyles];
  /** The event after which `bz-model` reads each property back. */
  static modelEvents = { open: 'bz-close' };

  /** The heading, which also names the dialog for screen readers. */
  @property() heading = '';
  /** The name for screen readers, for a dialog that has no heading. */
  @property() label = '';
  /** A click on the backdrop dismisses the dialog. */
  @property({ type: Boolean, attribute: 'close-on-backdrop-click' }) closeOnBackdropClick = false;
  /** The dialog is a short, urgent message, whose body screen readers read out as it opens. */
  @property({ type: Boolean }) alert = false;
  /** @internal The buttons of `confirmDialog()`, which take the dialog's own styles. */
  @state() actions: TemplateResult | undefined;

  readonly #text = new LocaleController(this, dialogMessages);
  #open = false;
  #hasFooter = false;
  /** There while the dialog is on screen. Aborting it ends all that watches the dialog. */
  #showing: AbortController | undefined;
  #waiting: ((result: unknown) => void)[] = [];

  /** Whether the dialog is showing. Assigning a record opens it, and null closes it. */
  @property({ type: Boolean, reflect: true })
  get open(): boolean {
    return this.#open;
  }
  set open(value: boolean | object | null | undefined) {
    this.#open = Boolean(value);
  }

  /** Opens the dialog. Resolves to the result once it closes: undefined if it was dismissed. */
  showModal<Result = unknown>(): Promise<Result | undefined> {
    if (!this.isConnected) return Promise.reject(new Error('Add the bz-modal-dialog to the page before showModal().'));
    return new Promise((resolve) => {
      this.#waiting.push(resolve as (result: unknown) => void);
      this.open = true;
      this.performUpdate();
      this.#show();
    });
  }

  /** Closes the dialog with a result, without firing `bz-cancel`. */
  close(result?: unknown): void {
    this.open = false;
    const showing = this.#showing;
    if (!showing) return;
    this.#showing = undefined;
    showing.abort();
    closeNested(this);
    this.#part<HTMLDialogElement>('dialog').close();
    this.removeAttribute('open');
    leaveStack(this);
    for (const resolve of this.#waiting.splice(0)) resolve(result);
    this.dispatchEvent(new BzCloseEvent(result));
  }

  /** Dismisses the dialog as Escape does, so that a `bz-cancel` listener can refuse. */
  requestClose(): void {
    this.#dismiss('request');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#showing) this.close();
  }

  protected override render(): TemplateResult {
    return html`<dialog
      id="dialog"
      part="dialog"
      role=${this.alert ? 'alertdialog' : nothing}
      aria-label=${this.label || nothing}
      aria-labelledby=${this.label ? nothing : 'heading'}
      aria-describedby=${this.alert ? 'body' : nothing}
    >
      <div id="panel" tabindex="-1" autofocus>
        <div id="header" part="header">
          <h2 id="heading" part="heading"><slot name="heading">${this.heading}</slot></h2>
          <button
            part="close-button"
            class="button quiet square"
            aria-label=${this.#text.t('close')}
            @click=${() => this.#dismiss('close-button')}
          >
            ${icon(closeIcon)}
          </button>
        </div>
        <div id="body" part="body"><slot></slot></div>
        <div id="footer" part="footer" ?hidden=${!this.#hasFooter && !this.actions}>
          <slot name="footer" @slotchange=${() => this.requestUpdate()}>${this.actions}</slot>
        </div>
      </div>
    </dialog>`;
  }

  protected override willUpdate(): void {
    this.#hasFooter = this.querySelector(':scope > [slot=footer]') !== null;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.open) this.#show();
    else this.close();
  }

  #part<Part extends HTMLElement>(id: string): Part {
    return this.shadowRoot!.getElementById(id) as Part;
  }

  #show(): void {
    if (this.#showing || !this.isConnected) return;
    const { signal } = (this.#showing = new AbortController());
    const dialog = this.#part<HTMLDialogElement>('dialog');
    const body = this.#part('body');
    const focus = (): void => void focusContent(this.#part('panel'), body, this.#part('footer'));
    enterStack(this, focus);
    dialog.showModal();
    body.scrollTop = 0;
    keepScrollable(body, signal);
    watchForms(this, signal);
    watchDismissal(dialog, () => isTopmost(this), this.#dismiss, signal);
    // The browser can force a dialog shut, as on a repeated back gesture.
    dialog.addEventListener('close', () => dialog.open || this.close(), { signal });
    focus();
  }

  readonly #dismiss = (reason: CancelReason): void => {
    if (!this.#showing || (reason === 'backdrop' && !this.closeOnBackdropClick)) return;
    if (this.dispatchEvent(new BzCancelEvent(reason))) this.close();
  };
}

/** Makes an element a tab stop while it overflows, so that the keyboard can scroll it. */
function keepScrollable(element: HTMLElement, signal: AbortSignal): void {
  const check = (): void => {
    if (element.scrollHeight > element.clientHeight) element.tabIndex = 0;
    else element.removeAttribute('tabindex');
  };
  const observer = new ResizeObserver(check);
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
  check();
}

declare global {
  interface HTMLElementTagNameMap {
    'bz-modal-dialog': BzModalDialog;
  }
}
