import { css } from 'lit';

export const toolbarStyles = css`
  .toolbar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--_space);
    padding: var(--_space) var(--_cell-padding);
    border-bottom: 1px solid var(--_border);
  }
`;
