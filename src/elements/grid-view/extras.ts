// What only some grids need, and is too small to be worth a request each. The grid gets it from `load-extras.ts`.
export { byText, choicesOf } from '../../data/choices.js';
export { patterns } from '../../locale/formatter.js';
export { describeUnknownField } from './columns/unknown-field.js';
export { CustomContent } from './custom-content.js';
export { FeaturesController } from './features/features-controller.js';
