import { css } from 'lit';

export const tableStyles = css`
  .table {
    min-width: min-content;
    font-variant-numeric: tabular-nums;
  }
  .head,
  .foot {
    position: sticky;
    z-index: 2;
    background: var(--_surface-muted);
    font-weight: 600;
  }
  .head {
    top: 0;
    display: grid;
  }
  .body {
    box-shadow: 0 1px var(--_border);
    contain: inline-size layout paint;
  }
  /* The last row's line is cut off, or it would double that of the frame. */
  .run {
    margin-bottom: -1px;
    background: var(--_surface);
  }
  .row {
    display: flex;
    min-height: var(--_row-height);
    border-bottom: 1px solid var(--_border);
    background: inherit;
    contain: layout style;
  }
  .head > .row {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    border: 0;
    contain: none;
  }
  .head::after {
    content: '';
    position: absolute;
    inset: auto 0 0;
    z-index: 1;
    border-bottom: 1px solid var(--_border);
  }
  @media (hover: hover) {
    .run > .row:hover {
      background-image: linear-gradient(var(--_hover) 0 0);
    }
  }
  /* A cell that is as tall as its row need not be laid out again to be stretched. */
  .cell {
    flex: none;
    min-height: calc(var(--_row-height) - 1px);
    align-content: center;
    padding: 2px var(--_cell-padding);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .cell ::slotted(*) {
    display: contents;
  }
  .cell:focus-visible {
    outline-offset: -2px;
  }
  .cell.end {
    text-align: end;
  }
  .cell.center {
    text-align: center;
  }
  .cell.wrap {
    padding-block: calc(var(--_space) * 0.75);
    overflow-wrap: anywhere;
    white-space: normal;
  }
  [part~='yes']::before {
    content: '';
    display: inline-block;
    width: 0.4em;
    height: 0.75em;
    margin-inline: 0.2em 0.6em;
    border: solid var(--_success);
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  [part~='no'] {
    color: var(--_muted);
  }
  [part~='no']::before {
    content: '';
    display: inline-block;
    width: 0.65em;
    margin-inline-end: 0.55em;
    border-top: 2px solid var(--_border-strong);
    vertical-align: 0.25em;
  }
  [part~='placeholder'] > .cell::before {
    content: '';
    display: inline-block;
    width: 60%;
    height: 0.7em;
    border-radius: 1em;
    background: var(--_border);
  }
  .header {
    min-height: calc(var(--_row-height) + 4px);
    -webkit-user-select: none;
    user-select: none;
  }
  /* The column's longest values, unseen, so that the browser makes the column wide enough for them. */
  .header[data-sample]::after {
    content: attr(data-sample);
    display: block;
    max-width: 22em;
    height: 0;
    overflow: hidden;
    font-weight: 400;
    white-space: pre;
    visibility: hidden;
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .end > .heading {
    flex-direction: row-reverse;
  }
  .center > .heading {
    justify-content: center;
  }
  .title {
    max-width: 22em;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .header[aria-sort] {
    cursor: pointer;
  }
  .sort {
    display: flex;
    flex: none;
    align-items: center;
    min-width: 1.9em;
    justify-content: center;
    color: var(--_accent);
    font-size: 0.86em;
  }
  /* Opacity would give each header a layer, to be walked on every scroll step. */
  [aria-sort='none'] .sort {
    color: var(--_muted);
    visibility: hidden;
  }
  [aria-sort='none']:is(:hover, :focus-visible) .sort {
    visibility: inherit;
  }
  [aria-sort='descending'] .sort > .icon {
    rotate: 180deg;
  }
`;
