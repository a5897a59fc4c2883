/**
 * The tallest that the scrolled element gets. Firefox gives up near 17 million pixels, and every browser places things
 * in single precision, which on a dense screen is exact only up to about here.
 */
const MAX_HEIGHT = 4_000_000;
/** This close to either end, a scrolled pixel is always a pixel of rows. */
const END_ZONE = 50_000;
/** A longer move than any wheel or key makes in one frame: the user has dragged the scroll bar. */
const JUMP = 2500;

/**
 * Ties the browser's `scrollTop` to `top`, the distance scrolled through the rows. They differ when the rows are taller
 * than an element can be, and when rows above turn out to have another height than was assumed. Short moves go pixel
 * for pixel; the scroll bar is put right later, since writing `scrollTop` would stop a smooth scroll.
 */
export class ScrollPosition {
  top = 0;
  scrollTop = 0;
  #view = 0;
  #maxTop = 0;
  #maxScroll = 0;

  /** The height of the scrolled element, for rows that are `total` pixels high. */
  static heightFor(total: number): number {
    return Math.min(total, MAX_HEIGHT);
  }

  resize(total: number, view: number): void {
    this.#view = view;
    this.#maxTop = Math.max(0, total - view);
    this.#maxScroll = Math.max(0, ScrollPosition.heightFor(total) - view);
    this.moveTo(this.top);
  }

  get atEnd(): boolean {
    return this.top > 0 && this.top > this.#maxTop - 1;
  }

  moveTo(top: number): void {
    this.top = Math.max(0, Math.min(top, this.#maxTop));
  }

  /** Follows a scroll that the browser made. */
  follow(scrollTop: number): void {
    const step = scrollTop - this.scrollTop;
    if (!step) return;
    this.scrollTop = scrollTop;
    if (scrollTop > this.#maxScroll - 1) this.moveTo(Infinity);
    else if (scrollTop < 1 || Math.abs(step) > JUMP) this.moveTo(rescale(scrollTop, this.#maxScroll, this.#maxTop));
    else this.moveTo(this.top + step);
  }

  /** The `scrollTop` at which the scroll bar tells the truth. */
  get trueScrollTop(): number {
    return rescale(this.top, this.#maxTop, this.#maxScroll);
  }

  /** True if the scroll bar could reach an end before or after the rows do, unless it is put right now. */
  get adrift(): boolean {
    const room = Math.min(this.scrollTop, this.#maxScroll - this.scrollTop);
    return Math.abs(this.trueScrollTop - this.scrollTop) > Math.max(1, room / 4 - this.#view);
  }
}

/** Maps 0…`from` onto 0…`to`, stretching only what lies between the end zones. */
function rescale(value: number, from: number, to: number): number {
  if (from === to || value < END_ZONE) return value;
  if (value > from - END_ZONE) return to - (from - value);
  return END_ZONE + ((value - END_ZONE) * (to - 2 * END_ZONE)) / (from - 2 * END_ZONE);
}
