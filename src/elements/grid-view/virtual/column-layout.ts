import { firstWhere } from '../../../data/first-where.js';
import { sameItems } from '../../../data/same-items.js';
import { aligned, ALWAYS_PAINTED_COLUMNS, cellClass, type ColumnBox, type ColumnLook } from '../body/viewport.js';
import { blankColumn } from '../columns/blank-column.js';
import type { ViewColumn } from '../columns/grid-column.js';

/** Frozen columns that would cover more of the view than this scroll with the rest, so that the rest can be read. */
const MAX_FROZEN_SHARE = 0.7;

/** Where the columns lie, and which of them are near enough to the view to be painted. */
export class ColumnLayout {
  /** The painted columns. A new array only when something about them has changed. */
  boxes: readonly ColumnBox[] = [];
  /** The one cell of a full-width line. */
  fullWidth: readonly ColumnBox[] = [];
  #columns: readonly ViewColumn[] = [];
  /** Where each column starts, then where the last one ends. */
  #offsets = [0];
  #view = 0;
  /** The columns from `#scrollsFrom` to before `#scrollsTo` are not frozen. */
  #scrollsFrom = 0;
  #scrollsTo = 0;
  #painted = { start: 0, end: 0, active: -1 };
  #stale = true;

  /** Takes the columns' measured widths and that of the view. */
  measure(columns: readonly ViewColumn[], widths: readonly number[], view: number): void {
    const offsets = [0];
    columns.forEach((_, index) => offsets.push(offsets[index]! + (widths[index] ?? 0)));
    if (view === this.#view && sameItems(columns, this.#columns) && sameItems(offsets, this.#offsets)) return;
    this.#columns = columns;
    this.#offsets = offsets;
    this.#view = view;
    this.#stale = true;
    this.#scrollsFrom = columns.filter(({ frozen }) => frozen === 'start').length;
    this.#scrollsTo = columns.filter(({ frozen }) => frozen !== 'end').length;
    if (this.#frozenStart + this.#frozenEnd > view * MAX_FROZEN_SHARE) {
      this.#scrollsFrom = 0;
      this.#scrollsTo = columns.length;
    }
    const column = blankColumn('', { wrap: true });
    this.fullWidth = [{ column, index: 0, span: columns.length, className: 'cell full-width', css: `width:${view}px` }];
  }

  /** Chooses the columns to paint, `left` pixels from the start. The active one is always among them. */
  scrollTo(left: number, active: number): void {
    const count = this.#columns.length;
    const at = (offset: number): number => firstWhere(count, (index) => this.#offsets[index + 1]! > offset);
    const [first, last] =
      count > ALWAYS_PAINTED_COLUMNS ? [at(left), Math.min(at(left + this.#view), count - 1)] : [0, count - 1];
    const painted = this.#painted;
    const covers = (index: number): boolean => index >= painted.start && index < painted.end;
    if (!this.#stale && covers(first) && covers(last) && (covers(active) || active === painted.active)) return;
    this.#stale = false;
    this.#painted = { start: first - 1, end: last + 2, active };
    const before = new Map(this.boxes.map((box) => [box.column, box]));
    let edge = 0;
    this.boxes = this.#columns.flatMap((column, index) => {
      if ((index < first - 1 || index > last + 1) && index !== active && !this.#isFrozen(index)) return [];
      const gap = this.#offsets[index]! - edge;
      edge = this.#offsets[index + 1]!;
      const { className, css } = this.look(index);
      const box = {
        column,
        index,
        className,
        css: `${css}width:${this.#width(index)}px${gap ? `;margin-inline-start:${gap}px` : ''}`,
      };
      const old = before.get(column);
      return old?.index === index && old.css === box.css && old.className === className ? old : box;
    });
  }

  look(index: number): ColumnLook {
    const column = this.#columns[index]!;
    const [{ frozen }, className] = [column, cellClass(column)];
    if (!this.#isFrozen(index)) return { className, css: '' };
    const inset = frozen === 'start' ? this.#offsets[index]! : this.#offsets.at(-1)! - this.#offsets[index + 1]!;
    const edge = index === this.#scrollsFrom - 1 || index === this.#scrollsTo ? ` ${frozen}-edge` : '';
    return { className: `${className} frozen${edge}`, css: `inset-inline-${frozen}:${inset}px;` };
  }

  /** The scroll distance nearest to `left` at which a column is clear of the frozen ones. */
  reveal(index: number, left: number): number {
    if (index >= this.#columns.length || this.#isFrozen(index)) return left;
    const least = this.#offsets[index + 1]! - this.#view + this.#frozenEnd;
    return aligned('nearest', left, this.#offsets[index]! - this.#frozenStart, least);
  }

  #width(index: number): number {
    return this.#offsets[index + 1]! - this.#offsets[index]!;
  }

  #isFrozen(index: number): boolean {
    return index < this.#scrollsFrom || index >= this.#scrollsTo;
  }

  get #frozenStart(): number {
    return this.#offsets[this.#scrollsFrom]!;
  }

  get #frozenEnd(): number {
    return this.#offsets.at(-1)! - this.#offsets[this.#scrollsTo]!;
  }
}
