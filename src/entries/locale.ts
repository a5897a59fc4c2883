export type { FormatOptions } from '../locale/format.js';
export { formatValue } from '../locale/formatter.js';
export { loadMessages } from '../locale/load-messages.js';
export { addMessages, translate } from '../locale/app-messages.js';
export type { Message, MessageParams, Messages } from '../locale/messages.js';
export type { Format, ValueType } from '../locale/values.js';
