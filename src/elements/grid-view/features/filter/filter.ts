import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { fingerprint } from '../../../../data/check.js';
import { choicesOf } from '../../../../data/choices.js';
import type { Filter } from '../../../../data/query.js';
import { closeIcon } from '../../../../dom/action-icons.js';
import { icon } from '../../../../dom/icons.js';
import { localeOf } from '../../../../dom/language.js';
import { PopupController } from '../../../../dom/popup-controller.js';
import { filledButtonStyles } from '../../../../dom/styles/filled-button.styles.js';
import { popupStyles } from '../../../../dom/styles/popup.styles.js';
import { translator } from '../../../../locale/messages.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { GridCell, GridContext, GridFeature } from '../feature.js';
import { clausesOf, fieldOf, joinClauses } from './clauses.js';
import { describe, type Wording } from './describe.js';
import { Editor } from './editor.js';
import { fieldWords } from './field-words.js';
import { filterMessages } from './filter.messages.js';
import { filterStyles } from './filter.styles.js';
import { toRule } from './rule.js';
import { SearchBox } from './search-box.js';

const funnelIcon = 'M2.5 3h11L9.5 8.25v4l-3 1.5v-5.5z';

/** Shows the records' filter and search, and lets the user change them. It keeps no copy of either. */
export class Feature implements GridFeature {
  readonly styles = [filledButtonStyles, popupStyles, filterStyles];
  readonly #grid: GridContext;
  readonly #search: SearchBox;
  readonly #popup: PopupController;
  #wording!: Wording;
  #clauses: Filter[] = [];
  #editor: Editor | undefined;
  #editorWantsFocus = false;
  /** The request for the texts of a source's choices, and the filter that it is for. */
  #naming: { filter: Filter | undefined; work: AbortController } | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.#search = new SearchBox(grid);
    this.#popup = new PopupController(grid.host, {
      anchor: () => this.#find('.filter-button[aria-expanded="true"]'),
      popup: () => this.#find('.filter-popup'),
      onClose: () => this.#close(),
    });
    // It is run from here, so that it goes when this feature does.
    grid.host.removeController(this.#popup);
  }

  /** Whether a column has a filter editor. */
  filters({ field, noFilter }: ViewColumn): boolean {
    return !!field && !noFilter && this.#grid.records.capabilities.filter;
  }

  /** Opens a column's editor under its header. */
  open(column: ViewColumn, clause?: Filter): void {
    const grid = this.#grid;
    this.#close();
    grid.focusCell({ rowIndex: -1, columnIndex: grid.columns.findIndex(({ name }) => name === column.name) });
    const editor: Editor = new Editor(grid, column, clause, this.#wording, (filter) => {
      if (editor !== this.#editor) return;
      this.#close();
      this.#change(filter);
    });
    this.#editor = editor;
    this.#editorWantsFocus = true;
    this.#popup.show();
  }

  hostDisconnected(): void {
    this.#close();
    this.#search.stop();
    this.#naming?.work.abort();
    this.#naming = undefined;
  }

  hostUpdate(): void {
    const { host, records, declaredColumns } = this.#grid;
    const locale = localeOf(host);
    this.#wording = {
      t: translator(filterMessages, locale),
      locale,
      field: (name) => fieldWords(name, this.#columnOf(name, this.#grid.declaredColumns), locale),
    };
    this.#clauses = clausesOf(records.filter);
    if (host.isConnected && declaredColumns.length && records.filter !== this.#naming?.filter) this.#nameChoices();
  }

  hostUpdated(): void {
    this.#popup.hostUpdated();
    const popup = this.#editorWantsFocus && this.#find('.filter-popup');
    if (!popup) return;
    const first = popup.querySelector<HTMLElement & { select?(): void }>('.first');
    // A list with no search box has nothing to focus until its values are there.
    this.#editorWantsFocus = !first && !!popup.querySelector('.filter-values');
    (first ?? popup.querySelector('bz-combo-box') ?? popup).focus({ preventScroll: true });
    first?.select?.();
  }

  renderToolbar(): unknown {
    const { t } = this.#wording;
    const searches = this.#grid.records.capabilities.search;
    if (!searches && !this.#clauses.length) return nothing;
    const chips = html`<div class="filter-chips" role="group" aria-label=${t('active')}>
      ${this.#clauses.map((clause, index) => this.#renderChip(clause, index))}
      <button class="button quiet filter-clear" @click=${this.#clearAll}>${t('clearAll')}</button>
    </div>`;
    return html`${searches ? this.#search.render(t) : nothing}${this.#clauses.length ? chips : nothing}`;
  }

  renderHeader(content: unknown, column: ViewColumn): unknown {
    if (!this.filters(column)) return content;
    const inForce = this.#clauses.some((clause) => fieldOf(clause) === column.queryField);
    const isOpen = this.#editor?.column.name === column.name;
    return html`${content}<button
        class="filter-icon filter-button ${inForce ? 'in-force' : ''}"
        part="filter-button"
        tabindex="-1"
        aria-label=${this.#wording.t(inForce ? 'change' : 'open', { column: column.header })}
        aria-haspopup="dialog"
        aria-expanded=${isOpen}
        aria-keyshortcuts="Control+Enter"
        @click=${() => (isOpen ? this.#close() : this.open(column))}
      >
        ${icon(funnelIcon)}
      </button>`;
  }

  renderAfter(): unknown {
    const editor = this.#editor;
    if (!editor) return nothing;
    return keyed(
      editor,
      html`<div
        class="popup filter-popup"
        part="filter-popup"
        popover="manual"
        role="dialog"
        tabindex="-1"
        aria-label=${this.#wording.t('open', { column: editor.column.header })}
      >
        ${editor.render()}
      </div>`,
    );
  }

  keydown({ key, altKey, ctrlKey, metaKey }: KeyboardEvent, { row, column }: GridCell): boolean {
    const asks = key === 'Enter' ? ctrlKey || metaKey : key === 'ArrowDown' && altKey && !this.#grid.host.columnMenu;
    if (row || !asks || !this.filters(column)) return false;
    this.open(column);
    return true;
  }

  #renderChip(clause: Filter, index: number): TemplateResult {
    const text = describe(clause, this.#wording);
    const column = this.#columnOf(fieldOf(clause), this.#grid.columns);
    const label =
      column && this.filters(column)
        ? html`<button class="chip-text" aria-haspopup="dialog" title=${text} @click=${() => this.open(column, clause)}>
            ${text}
          </button>`
        : html`<span class="chip-text" title=${text}>${text}</span>`;
    return html`<span class="filter-chip" part="filter-chip"
      >${label}<button
        class="filter-icon"
        aria-label=${this.#wording.t('remove', { filter: text })}
        @click=${() => this.#remove(index)}
      >
        ${icon(closeIcon)}
      </button></span
    >`;
  }

  #remove(index: number): void {
    const others = this.#clauses.filter((_, place) => place !== index);
    // A chip's elements stay on for the chip that takes its place. Only the last one's go.
    if (index === others.length) this.#leaveChips(this.#find(`.filter-chip:nth-child(${index}) > .filter-icon`));
    this.#change(joinClauses(others));
  }

  readonly #clearAll = (): void => {
    this.#leaveChips();
    this.#search.stop();
    this.#change(undefined, '');
  };

  #leaveChips(next?: HTMLElement | null): void {
    (next ?? this.#grid.host).focus();
  }

  #change(filter: Filter | undefined, search = this.#grid.records.search): void {
    const { records } = this.#grid;
    if (search === records.search && fingerprint(clausesOf(filter)) === fingerprint(clausesOf(records.filter))) return;
    records.configure({ filter, search });
    this.#grid.queryChanged();
  }

  #close(): void {
    this.#editor?.stop();
    this.#editor = undefined;
    this.#popup.hide();
  }

  /** A filter from code or a URL may hold choices whose texts only their source knows. */
  #nameChoices(): void {
    const { records, declaredColumns, host } = this.#grid;
    this.#naming?.work.abort();
    const { signal } = (this.#naming = { filter: records.filter, work: new AbortController() }).work;
    const name = async (clause: Filter): Promise<void> => {
      const choices = choicesOf(this.#columnOf(fieldOf(clause), declaredColumns) ?? {});
      const unknown = choices?.unknown(toRule(clause)?.operands ?? []);
      if (!unknown?.length) return;
      await choices!.fetch('valueField', unknown, signal);
      host.requestUpdate();
    };
    for (const clause of this.#clauses) name(clause).catch((error) => signal.aborted || this.#grid.report(error));
  }

  #columnOf(field: string | undefined, columns: readonly ViewColumn[]): ViewColumn | undefined {
    return field ? columns.find(({ queryField }) => queryField === field) : undefined;
  }

  #find(selector: string): HTMLElement | null {
    return this.#grid.host.renderRoot.querySelector(selector);
  }
}
