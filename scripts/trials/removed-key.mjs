import { pathOf, TrialError } from './workbench.mjs';

const KEYS_TO_TRY = 30;
const LINES_OF_A_CALL = 6;
const CALLEE = /(?:^|[^\w.]|\b(?:i18n|I18n|this|l10n)\.)(?:\$?t|_|gettext|gettext_lazy|trans|translate)[( ]\s*$/;
const NOT_RUN = /(?:^|[/._-])(?:tests?|spec|stories|docs?|__\w+__|vendor|min|md|txt)(?:[/._-]|$)/;

const quotings = (text) => ["'", '"'].map((quote) => quote + text + quote);

/** Calls with the whole key, found by a plain search, so that one which the product overlooks counts against it. */
function callsBySearch({ bench }, key) {
  try {
    const hits = bench.git('grep', '-InzF', ...quotings(key).flatMap((text) => ['-e', text])).split('\n');
    return hits.flatMap((hit) => {
      const [path, line, code] = hit.split('\0');
      const isCall = quotings(key).some((text) => code.includes(text) && CALLEE.test(code.split(text)[0]));
      return isCall && !NOT_RUN.test(path) && !/^\s*(?:\/\/|#|\*)/.test(code) ? [`${path}:${line}`] : [];
    });
  } catch (error) {
    // git grep fails where it finds nothing.
    if (error instanceof TrialError) return [];
    throw error;
  }
}

/** Whether the code at a place spells out the key, its end after a scope, or its text. */
function spellsOut(ground, place, { key, forms }) {
  const first = Number(place.split(':').at(-1)) - 1;
  const code = ground.linesOf(pathOf(place)).slice(first, first + LINES_OF_A_CALL);
  const ends = key.split('.').map((_, index, parts) => parts.slice(index).join('.'));
  const names = [...ends, `.${ends.at(-1)}`, forms[0].text].filter(Boolean).flatMap(quotings);
  return [...names, `>${key}<`, `\`${key}\``].some((name) => code.join('').includes(name));
}

/** Takes a message that code names out of every source catalog that has it. */
export function removedKey(ground, random) {
  const all = ground.sources.flatMap((catalog) => catalog.entries.map((entry) => ({ catalog, entry })));
  let tries = 0;
  for (const { entry } of random.shuffled(all)) {
    if (tries++ === KEYS_TO_TRY) break;
    const { key } = entry;
    const copies = all.filter((other) => other.entry.key === key);
    const leavesItsGroup = ({ catalog, entry: own }) =>
      catalog.format === 'po' || catalog.entries.some(({ group, first }) => group === own.group && first > own.first);
    const hasForms = all.some((other) => /^_(?:plural|other)$/.test(other.entry.key.replace(key, '')));
    if (hasForms || key.includes('\n') || !copies.every(leavesItsGroup)) continue;
    const listed = ground.usage.filter((use) => use.key === key).flatMap(({ places }) => places);
    const searched = callsBySearch(ground, key);
    if (searched.length === 0 && !listed.some((place) => spellsOut(ground, place, entry))) continue;
    return {
      removed: key,
      edits: copies.map(({ catalog: { path }, entry: { first, last } }) => ({ path, first, last, lines: [] })),
      places: [...new Set([...searched, ...listed])],
      rules: { 'missing-key': 'error', 'unextracted-message': 'warning' },
    };
  }
  return undefined;
}
