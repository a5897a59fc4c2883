import { resolveLocale } from './locale.js';
import { catalogues, listeners, lookUp, type MessageParams, type Messages } from './messages.js';

/** Adds an app's own messages for a locale, or replaces built-in ones. Controls on the page update at once. */
export function addMessages(locale: string, messages: Messages): void {
  const tag = resolveLocale(locale);
  catalogues.set(tag, new Map([...(catalogues.get(tag) ?? []), ...Object.entries(messages)]));
  for (const listener of [...listeners]) listener();
}

/** Reads a message in `locale`, else in its parent language, else in English. An unknown key gives the key. */
export function translate(key: string, params?: MessageParams, locale?: string): string {
  return lookUp(key, key, params, resolveLocale(locale));
}
