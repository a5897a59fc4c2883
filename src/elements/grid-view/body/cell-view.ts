import { nothing, render } from 'lit';
import type { RenderFunction } from '../../../dom/content.js';
import { toBoolean } from '../../../locale/format.js';
import { classNames, type ViewColumn } from '../columns/grid-column.js';
import type { CellPlaces } from '../custom-content.js';
import type { BodyCell } from '../features/feature.js';
import { createDiv, setAttribute } from './dom.js';
import type { GridRow } from './row-model.js';
import type { PaintContext } from './row-view.js';
import type { ColumnBox } from './viewport.js';

/** One cell's element. It remembers what it shows, and writes to the DOM only what has changed. */
export class CellView implements BodyCell {
  readonly element = createDiv({ role: 'gridcell', tabindex: '-1' });
  row!: GridRow;
  rowIndex = 0;
  column!: ViewColumn;
  columnIndex = 0;
  readonly #context: PaintContext;
  readonly #text = this.element.appendChild(document.createTextNode(''));
  #box: ColumnBox | undefined;
  #shownText = '';
  #parts = '';
  #hasTemplate = false;
  #places: CellPlaces | undefined;

  constructor(context: PaintContext) {
    this.#context = context;
  }

  place(box: ColumnBox): void {
    if (box === this.#box) return;
    if (box.css !== this.#box?.css) this.element.style.cssText = box.css;
    ({ column: this.column, index: this.columnIndex } = this.#box = box);
    setAttribute(this.element, 'class', box.className);
    setAttribute(this.element, 'aria-colindex', box.index + 1);
    setAttribute(this.element, 'aria-colspan', box.span);
  }

  paint(row: GridRow, rowIndex: number): void {
    const { column } = this;
    const { features } = this.#context;
    const { data } = (this.row = row);
    this.rowIndex = rowIndex;
    let content: unknown = '';
    let parts = 'cell';
    try {
      if (data && column.renderCell) content = this.#context.content && this.project(column.renderCell, data);
      else if (data) {
        const value = column.read(data);
        content = column.show(value);
        const flag = column.type === 'boolean' ? toBoolean(value) : undefined;
        if (flag !== undefined) parts += flag ? ' yes' : ' no';
      }
      if (column.cellClass) parts += ` ${classNames(column.cellClass, data)}`;
      if (features) {
        content = features.renderCell(content, this);
        parts += features.paintCell(this);
      }
    } catch (error) {
      this.#context.report(error, column);
    }
    this.#show(content);
    if (parts !== this.#parts) this.element.setAttribute('part', (this.#parts = parts));
    this.#places?.endPaint();
  }

  project<Item>(render: RenderFunction<Item>, item: Item): HTMLSlotElement {
    return (this.#places ??= this.#context.content!.inCell(this)).show(render, item);
  }

  /** Releases the page's content. */
  release(): void {
    this.#places?.release();
  }

  #show(content: unknown): void {
    const isText = typeof content === 'string';
    const text = isText ? content : '';
    if (text !== this.#shownText) this.#text.data = this.#shownText = text;
    if (!isText || this.#hasTemplate) render(isText ? nothing : content, this.element);
    this.#hasTemplate = !isText;
  }
}
