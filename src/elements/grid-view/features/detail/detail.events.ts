/** The user opened or closed a record's detail. */
export class BzDetailsChangeEvent extends Event {
  constructor(
    /** The grid's new `openDetails`. */
    readonly openDetails: readonly unknown[],
  ) {
    super('bz-details-change', { bubbles: true });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'bz-details-change': BzDetailsChangeEvent;
  }
}
