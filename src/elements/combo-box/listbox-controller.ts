import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { checkIcon } from '../../dom/action-icons.js';
import { icon } from '../../dom/icons.js';
import { listWindow, scrollHeight, scrollTopFor, type ListMetrics } from './list-window.js';
import type { MatchesController } from './matches-controller.js';

export interface ListboxView {
  label: string;
  multiple: boolean;
  textOf: (option: unknown) => string;
  isChosen: (option: unknown) => boolean;
  choose: (option: unknown) => void;
}

/** As in the styles. */
const MAX_VISIBLE = 8.5;

/** Renders the matches that are in view, and keeps track of the one that the keyboard is on. */
export class ListboxController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #matches: MatchesController;
  #active = -1;
  /** The active option is yet to be scrolled to. */
  #revealing = false;
  #rowHeight = 36;
  #scrollTop = 0;

  constructor(host: ReactiveElement, matches: MatchesController) {
    this.#host = host;
    this.#matches = matches;
    host.addController(this);
  }

  /** The option that Enter would choose. */
  get activeOption(): unknown {
    return this.#active < 0 ? undefined : this.#matches.peek(this.#active, this.#active + 1)[0];
  }

  get activeId(): string | undefined {
    const { start, end } = this.#window;
    return this.#active >= start && this.#active < end ? `option-${this.#active}` : undefined;
  }

  /** Puts the keyboard on a match, or with -1 on none at the top of the list. */
  activate(index: number): void {
    this.#active = Math.min(index, this.#matches.count - 1);
    this.#revealing = true;
    this.#reveal();
    this.#host.requestUpdate();
  }

  /** Moves by some rows. A single step goes round the ends, if the list's end is known. */
  move(rows: number): void {
    const { count, total } = this.#matches;
    const next = this.#active < 0 && rows < 0 ? -1 : this.#active + rows;
    const wraps = Math.abs(rows) === 1 && count === total && count > 0;
    this.activate(wraps ? (next + count) % count : Math.max(0, next));
  }

  render(view: ListboxView): TemplateResult {
    const { start, end } = this.#window;
    const options = start < end ? this.#matches.peek(start, end) : [];
    return html`<div
      id="listbox"
      role="listbox"
      tabindex="-1"
      aria-label=${view.label}
      aria-multiselectable=${view.multiple}
      aria-busy=${this.#matches.loading}
      ?hidden=${!options.length}
      @scroll=${this.#onScroll}
    >
      <div class="extent">
        <div class="window">${options.map((option, index) => this.#renderOption(option, start + index, view))}</div>
      </div>
    </div>`;
  }

  hostUpdated(): void {
    const listbox = this.#listbox;
    if (!listbox) return;
    const height = listbox.querySelector('.option')?.getBoundingClientRect().height;
    // Far down a long list, heights are reported with some noise.
    if (height && Math.abs(height - this.#rowHeight) > 0.5) {
      this.#rowHeight = height;
      return this.activate(this.#active);
    }
    listbox.style.setProperty('--_row', `${this.#rowHeight}px`);
    listbox.style.setProperty('--_extent', `${scrollHeight(this.#metrics)}px`);
    if (this.#revealing && height) {
      this.#reveal();
      listbox.scrollTop = this.#scrollTop;
      this.#revealing = false;
    }
    listbox.style.setProperty('--_offset', `${this.#window.offset}px`);
  }

  get #listbox(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('#listbox');
  }

  get #metrics(): ListMetrics {
    return { count: this.#matches.count, rowHeight: this.#rowHeight, viewport: MAX_VISIBLE * this.#rowHeight };
  }

  get #window(): ReturnType<typeof listWindow> {
    return listWindow(this.#metrics, this.#scrollTop);
  }

  #reveal(): void {
    const metrics = this.#metrics;
    const viewport = this.#listbox?.clientHeight || metrics.viewport;
    this.#scrollTop = this.#active < 0 ? 0 : scrollTopFor({ ...metrics, viewport }, this.#scrollTop, this.#active);
  }

  readonly #onScroll = (event: Event): void => {
    this.#scrollTop = (event.target as Element).scrollTop;
    this.#host.requestUpdate();
  };

  #renderOption(option: unknown, index: number, view: ListboxView): TemplateResult {
    const known = option !== undefined;
    const chosen = known && view.isChosen(option);
    const text = known ? view.textOf(option) : '…';
    return html`<div
      id="option-${index}"
      part="option"
      class=${index === this.#active ? 'option active' : 'option'}
      role="option"
      aria-selected=${chosen}
      aria-disabled=${!known || nothing}
      aria-posinset=${index + 1}
      aria-setsize=${this.#matches.total ?? -1}
      @click=${() => {
        this.#active = index;
        if (known) view.choose(option);
      }}
    >
      <span class="text" title=${text}>${text}</span>${chosen ? icon(checkIcon) : nothing}
    </div>`;
  }
}
