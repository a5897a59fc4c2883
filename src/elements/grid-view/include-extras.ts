import * as code from './extras.js';
import { extras } from './load-extras.js';

/** Spares grids the wait for their extras, in a bundle that holds most of that code anyway. */
export function includeExtras(): void {
  extras.loaded = code;
}
