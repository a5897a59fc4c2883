import type { GridContext } from './feature.js';

/** Has a screen reader say this. */
export function announce({ announcer, host }: GridContext, text: string): void {
  // A live region says nothing if its text stays the same.
  announcer.text = text === announcer.text ? `${text}\u00a0` : text;
  host.requestUpdate();
}
