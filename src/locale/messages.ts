import { localeChain, resolveLocale } from './locale.js';

/** Forms of a message chosen by its `count` parameter: by exact number (`'=0'`) first, then by plural category. */
export type PluralMessage = { other: string } & { [form in Intl.LDMLPluralRule | `=${number}`]?: string };

/** Text in which `{name}` stands for a parameter. */
export type Message = string | PluralMessage;
export type Messages = Record<string, Message>;
export type MessageParams = Record<string, unknown>;

/** One part's built-in strings. Each ships its own English, so a page loads only the strings that it can show. */
export interface MessageSet<Key extends string = string> {
  /** A string's key in the catalogue is `bz.<name>.<key>`. */
  readonly name: string;
  readonly english: Record<Key, Message>;
}

export type Translator<Key extends string> = (key: Key, params?: MessageParams) => string;

/** Every message but the built-in English ones, by locale and key. */
export const catalogues = new Map<string, Map<string, Message>>();
export const listeners = new Set<() => void>();

/** Calls `listener` whenever the catalogue changes, until the returned function is called. */
export function onMessagesChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function defineMessages<Key extends string>(name: string, english: Record<Key, Message>): MessageSet<Key> {
  return { name, english };
}

/** Reads a part's built-in strings in one locale. */
export function translator<Key extends string>(set: MessageSet<Key>, locale?: string): Translator<Key> {
  return (key, params) => lookUp(`bz.${set.name}.${key}`, set.english[key], params, resolveLocale(locale));
}

export function lookUp(key: string, fallback: Message, params: MessageParams = {}, locale: string): string {
  const language = [...localeChain(locale), 'en'].find((tag) => catalogues.get(tag)?.has(key)) ?? 'en';
  const message = catalogues.get(language)?.get(key) ?? fallback;
  // Plural rules follow the language that the text is in; digits follow the reader's locale.
  const text = typeof message === 'string' ? message : pluralForm(message, Number(params.count), language);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (!Object.hasOwn(params, name)) return placeholder;
    const value = params[name] as string | number | null | undefined;
    return typeof value === 'number' ? value.toLocaleString(locale) : String(value ?? '');
  });
}

function pluralForm(message: PluralMessage, count: number, language: string): string {
  return message[`=${count}`] ?? message[new Intl.PluralRules(language).select(count)] ?? message.other;
}
