import type { GridCell } from './features/feature.js';
import { holdsFocus } from './navigation.js';

const CONTROLS = 'a[href],button,input,select,textarea,label,summary,[contenteditable],[role=button]';
const FOCUSABLE = ':is(a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]):not(:disabled)';

/** True if an event comes from a control in a cell, which then has it to itself. */
export function isFromControl(event: Event, cell: GridCell): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(cell.element)).some((node) => node instanceof Element && node.matches(CONTROLS));
}

/** Every element of the page's content in a cell. */
export function contentOf(cell: Element): HTMLElement[] {
  return [...cell.querySelectorAll('slot')]
    .flatMap((slot) => slot.assignedElements())
    .flatMap((container) => [...container.querySelectorAll<HTMLElement>('*')]);
}

/** Focuses the first thing that takes the focus in the page's content of a cell. */
export function enter(cell: Element): boolean {
  return contentOf(cell).some((element) => {
    if (element.matches(FOCUSABLE) || element.shadowRoot) element.focus();
    return holdsFocus(element);
  });
}
