import { addMessages } from '../app-messages.js';
import { catalogues } from '../messages.js';
import type { Translation } from './translation.js';

export const translations: Record<string, () => Promise<{ default: Translation }>> = {
  ar: () => import('./ar.js'),
  cs: () => import('./cs.js'),
  de: () => import('./de.js'),
  es: () => import('./es.js'),
  fr: () => import('./fr.js'),
};

/** Adds a language's built-in messages, but for those that the app has given already. */
export async function install(language: string): Promise<void> {
  const { default: sets } = await translations[language]!();
  const builtIn = Object.entries(sets).flatMap(([name, messages]) =>
    Object.entries(messages).map(([key, message]) => [`bz.${name}.${key}`, message] as const),
  );
  addMessages(language, Object.fromEntries([...builtIn, ...(catalogues.get(language) ?? [])]));
}
