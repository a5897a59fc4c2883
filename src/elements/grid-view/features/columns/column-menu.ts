import { html, nothing, type TemplateResult } from 'lit';
import { checkIcon } from '../../../../dom/action-icons.js';
import { icon } from '../../../../dom/icons.js';
import { PopupController } from '../../../../dom/popup-controller.js';
import { popupStyles } from '../../../../dom/styles/popup.styles.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { GridCell, GridContext, GridFeature } from '../feature.js';
import type { Feature as Filters } from '../filter/filter.js';
import { ColumnActions } from './column-actions.js';
import { columnMenuStyles } from './column-menu.styles.js';

const moreIcon = 'M8 3.5v.01M8 8v.01M8 12.5v.01';

interface MenuItem {
  label: string;
  run(): void;
  checked?: boolean;
  disabled?: boolean;
  /** The menu stays open, for a command that is often given several times. */
  repeats?: boolean;
}

/** A menu on each header. It also does by single clicks all that dragging does. */
export class Feature implements GridFeature {
  readonly styles = [popupStyles, columnMenuStyles];
  readonly #grid: GridContext;
  readonly #actions: ColumnActions;
  readonly #popup: PopupController;
  #name: string | undefined;
  #wantsFocus = false;

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.#actions = new ColumnActions(grid);
    this.#popup = new PopupController(grid.host, {
      anchor: () => this.#column && this.#actions.headerOf(this.#column)?.querySelector('.menu-button'),
      popup: () => this.#menu,
    });
  }

  hostUpdated(): void {
    // The popup's own controller may not have shown it yet.
    if (this.#wantsFocus) queueMicrotask(() => this.#menu?.querySelector('button')?.focus());
    this.#wantsFocus = false;
  }

  hostDisconnected(): void {
    this.#popup.hide();
  }

  renderHeader(content: unknown, column: ViewColumn): unknown {
    if (!this.#actions.isDeclared(column)) return content;
    const open = this.#column?.name === column.name;
    return html`${content}<button
        class="menu-button"
        part="menu-button"
        tabindex="-1"
        aria-haspopup="menu"
        aria-expanded=${open}
        aria-label=${this.#actions.t('menu', { column: column.header })}
        @click=${() => (open ? this.#close() : this.#open(column))}
      >
        ${icon(moreIcon)}
      </button>`;
  }

  renderAfter(): unknown {
    const column = this.#column;
    if (!column) return nothing;
    const { t } = this.#actions;
    const group = (items: MenuItem[], label?: string): unknown =>
      items.length
        ? html`<div role="group" aria-label=${label ?? nothing}>${items.map((item) => this.#renderItem(item))}</div>`
        : nothing;
    return html`<div
      class="popup column-menu"
      part="menu"
      popover="manual"
      role="menu"
      aria-label=${t('menu', { column: column.header })}
      @keydown=${this.#onMenuKey}
    >
      ${group(this.#filterItems(column))} ${group(this.#sizeItems(column))} ${group(this.#placeItems(column))}
      ${group(this.#columnItems(column), t('columns'))}
      ${group([{ label: t('reset'), run: () => this.#actions.reset() }])}
    </div>`;
  }

  keydown({ key, shiftKey, altKey }: KeyboardEvent, { row, column }: GridCell): boolean {
    const asks = key === 'ContextMenu' || (key === 'F10' && shiftKey) || (key === 'ArrowDown' && altKey);
    if (row || !asks || !this.#actions.isDeclared(column)) return false;
    this.#open(column);
    return true;
  }

  get #column(): ViewColumn | undefined {
    return this.#popup.open ? this.#grid.columns.find(({ name }) => name === this.#name) : undefined;
  }

  get #menu(): HTMLElement | null {
    return this.#grid.host.renderRoot.querySelector('.column-menu');
  }

  #open({ name }: ViewColumn): void {
    // The header, not its button, is where the focus is to come back to.
    this.#grid.focusCell({ rowIndex: -1, columnIndex: this.#grid.columns.findIndex((each) => each.name === name) });
    this.#name = name;
    this.#wantsFocus = true;
    this.#popup.show();
  }

  #close(): void {
    this.#popup.hide();
    this.#grid.focusCell(this.#grid.active);
  }

  #filterItems(column: ViewColumn): MenuItem[] {
    const filter = this.#grid.feature<Filters>('filter');
    return filter?.filters(column) ? [{ label: this.#actions.t('filter'), run: () => filter.open(column) }] : [];
  }

  #sizeItems(column: ViewColumn): MenuItem[] {
    const actions = this.#actions;
    if (column.noResize) return [];
    return [
      { label: actions.t('fit'), run: () => actions.fit(column) },
      { label: actions.t('wider'), run: () => actions.widen(column, 2), repeats: true },
      { label: actions.t('narrower'), run: () => actions.widen(column, -2), repeats: true },
    ];
  }

  #placeItems(column: ViewColumn): MenuItem[] {
    const actions = this.#actions;
    const sides = [
      { side: 'Left', step: -actions.direction },
      { side: 'Right', step: actions.direction },
    ] as const;
    const moves = sides.map(({ side, step }) => ({
      label: actions.t(`move${side}`),
      disabled: !actions.neighbour(column, step),
      run: () => actions.step(column, step),
    }));
    const freezes = sides.map(({ side, step }) => {
      const edge = step < 0 ? 'start' : 'end';
      const checked = column.frozen === edge;
      return {
        label: actions.t(`freeze${side}`),
        checked,
        run: () => actions.freeze(column, checked ? undefined : edge),
      };
    });
    return [...moves, ...freezes];
  }

  #columnItems(own: ViewColumn): MenuItem[] {
    const actions = this.#actions;
    const lastShown = actions.shown.length < 2;
    return actions.arranged.map((column) => ({
      label: column.header || column.name,
      checked: !column.hidden,
      disabled: !column.hidden && lastShown,
      repeats: column.name !== own.name,
      run: () => actions.setHidden(column, !column.hidden),
    }));
  }

  #renderItem(item: MenuItem): TemplateResult {
    const choose = async (): Promise<void> => {
      if (item.disabled) return;
      if (!item.repeats) this.#close();
      item.run();
      await this.#grid.host.updateComplete;
      // The column may have moved out of sight; but a command that opens a popup has given the focus to that.
      const { active, host } = this.#grid;
      if (!item.repeats && !host.renderRoot.querySelector(':popover-open')) this.#grid.focusCell(active);
    };
    return html`<button
      role=${item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked=${item.checked ?? nothing}
      aria-disabled=${item.disabled || nothing}
      @click=${choose}
    >
      ${icon(checkIcon)}${item.label}
    </button>`;
  }

  readonly #onMenuKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const items = [...this.#menu!.querySelectorAll('button')];
    const at = items.indexOf(event.target as HTMLButtonElement);
    const onward = [...items.slice(at + 1), ...items.slice(0, at + 1)];
    const byKey: Record<string, HTMLElement | undefined> = {
      ArrowDown: onward[0],
      ArrowUp: onward.at(-2),
      Home: items[0],
      End: items.at(-1),
    };
    const byLetter = (item: HTMLElement): boolean =>
      !event.ctrlKey && !event.metaKey && item.textContent.trim()[0]?.toLowerCase() === key.toLowerCase();
    const next = byKey[key] ?? onward.find(byLetter);
    if (key === 'Tab') this.#close();
    else if (next) next.focus();
    else return;
    event.preventDefault();
  };
}
