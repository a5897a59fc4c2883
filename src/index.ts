import { includeExtras } from './elements/grid-view/include-extras.js';

export * from './elements/auto-form/define.js';
export * from './elements/button/define.js';
export * from './elements/check-box/define.js';
export * from './elements/column/define.js';
export * from './elements/combo-box/define.js';
export * from './elements/data-pager/define.js';
export * from './elements/export-button/define.js';
export * from './elements/file-upload/define.js';
export * from './elements/grid-view/define.js';
export * from './elements/hierarchy-repeater/define.js';
export * from './elements/masked-text-box/define.js';
export * from './elements/modal-dialog/define.js';
export * from './elements/repeater/define.js';
export * from './elements/scope/define.js';
export * from './elements/text-box/define.js';
export * from './elements/tree-view/define.js';
export * from './elements/validation-summary/define.js';
export * from './elements/validator/define.js';
export * from './entries/data.js';
export * from './entries/state.js';

includeExtras();
