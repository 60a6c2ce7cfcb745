import data from './cldr.json';

const table = (entries: Record<string, string>) => (id: string) =>
  Object.hasOwn(entries, id) ? entries[id] : undefined;

export const languageName = table(data.languages);
export const scriptName = table(data.scripts);
export const regionName = table(data.regions);

/** The id that replaced a language code: `he` for `iw`, `sr-Latn` for `sh`. */
export const replacementOf = table(data.aliases);

/** `ku` for `kmr`. A project may hold both, so this is not another name for the same locale. */
export const macrolanguageOf = table(data.macrolanguages);

/** Listed for languages that are not written in Latin, and for regions that differ from their language. */
export const listedScriptOf = table(data.likelyScripts);

/** Sets of plural rules in CLDR's notation, each with the ids that have it. */
export const PLURAL_GROUPS: Record<'cardinal' | 'ordinal', Record<string, string>> = {
  cardinal: data.cardinal,
  ordinal: data.ordinal,
};
