import { firstWhere } from '../../../data/first-where.js';
import { USUAL_HEIGHT } from '../body/viewport.js';

/** Past this many rows of unusual height, the measurements start afresh, so that noting one stays cheap. */
const MAX_EXCEPTIONS = 4000;

/** Where rows lie. Each is taken to have the usual height until it is measured, so a million rows cost no memory. */
export class RowHeights {
  #usual = USUAL_HEIGHT;
  /** The rows of another height, in order, and for each the surplus height of it and all before it. */
  #indexes: number[] = [];
  #surplus: number[] = [];

  get uniform(): boolean {
    return !this.#indexes.length;
  }

  get usual(): number {
    return this.#usual;
  }

  reset(usual: number): void {
    this.#usual = usual;
    this.#indexes = [];
    this.#surplus = [];
  }

  /** Notes the heights of the consecutive rows from `start`. */
  measure(start: number, heights: readonly number[]): void {
    if (this.#indexes.length > MAX_EXCEPTIONS) this.reset(this.#usual);
    heights.forEach((height, step) => {
      const index = start + step;
      const change = height - (this.offsetOf(index + 1) - this.offsetOf(index));
      if (Math.abs(change) < 0.01) return;
      let place = this.#placeOf(index);
      if (this.#indexes[place] !== index) {
        this.#indexes.splice(place, 0, index);
        this.#surplus.splice(place, 0, this.#surplus[place - 1] ?? 0);
      }
      while (place < this.#surplus.length) this.#surplus[place++]! += change;
    });
  }

  /** The distance from the top of the first row to the top of this one. */
  offsetOf(index: number): number {
    return index * this.#usual + (this.#surplus[this.#placeOf(index) - 1] ?? 0);
  }

  /** Which of `count` rows covers an offset; the nearest one if none does. */
  indexAt(offset: number, count: number): number {
    return firstWhere(count - 1, (index) => this.offsetOf(index + 1) > offset);
  }

  #placeOf(index: number): number {
    return firstWhere(this.#indexes.length, (place) => this.#indexes[place]! >= index);
  }
}
