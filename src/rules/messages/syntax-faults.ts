import type { CatalogSet, Project } from '../../facts/model.ts';
import { quoted } from '../../support/wording.ts';
import { KEEP_KEYWORDS } from '../../syntax/icu.ts';
import { allParts, type SyntaxFault } from '../../syntax/model.ts';
import { valueSupply } from './calls.ts';
import { deadLinkIn } from './links.ts';
import { CATEGORIES } from './numbers.ts';
import { compiles, type Reading, type Source, type Text } from './readings.ts';
import { choicesIn } from './wordings.ts';

export interface Damage extends SyntaxFault {
  text: Text;
  /** What follows from it, as the rest of a sentence. */
  effect: string;
}

function damageIn(text: Text, reading: Reading, set: CatalogSet): Damage | undefined {
  const { fault, parts } = text.parsed;
  if (fault) return { ...fault, text, effect: fault.doubtful ? 'is not checked' : 'cannot be shown' };
  if (reading.parts.every(({ kind }) => kind === 'placeholder')) return undefined;
  const all = allParts(parts);
  const keyword = choicesIn(all)
    .flatMap(({ by, branches }) => (by === 'plural' || by === 'ordinal' ? branches : []))
    .find(({ selector }) => !selector.startsWith('=') && !CATEGORIES.includes(selector))?.selector;
  if (keyword !== undefined) {
    const reason = `${quoted(keyword)} is no plural keyword`;
    return {
      code: 'keyword',
      reason,
      remedy: KEEP_KEYWORDS,
      mark: keyword,
      text,
      effect: 'has a branch that is never shown',
    };
  }
  const link = deadLinkIn(all, reading, set);
  if (!link) return undefined;
  return {
    code: `link:${link.key}`,
    reason: `it links to ${quoted(link.key)}, and no message has that key`,
    remedy: 'Link to a key that exists. Keys are not translated.',
    mark: link.key,
    text,
    effect: 'shows a raw key',
  };
}

/** Why the library cannot compile a message, or would show it damaged. */
export function damageOf(reading: Reading, set: CatalogSet): Damage | undefined {
  for (const text of reading.texts) {
    const damage = damageIn(text, reading, set);
    if (damage) return damage;
  }
  return undefined;
}

/** A message that does not compile, and that the code only ever fetches as it is, as with `t.raw`. */
export function isRaw(project: Project, source: Source): boolean {
  if (compiles(source)) return false;
  const { direct, indirect } = project.reachOf(source.message);
  const uses = (direct.length > 0 ? direct : indirect).filter(({ use }) => !use.asks);
  return uses.length > 0 && uses.every(({ use }) => use.takesGroup);
}

const DOUBLED = /\{\{ ?([\w.]{1,100}) ?\}\}/g;

/** A text that fails only for its `{{name}}`, and that every call shows through components, which fill it after all. */
export function isFilledLater(project: Project, source: Source, { written }: Text): boolean {
  if (!source.set.library.fillsUncompiled || /[{}]/.test(written.replace(DOUBLED, ''))) return false;
  const names = [...written.matchAll(DOUBLED)].map(([, name = '']) => name);
  const { direct } = project.reachOf(source.message);
  return (
    names.length > 0 &&
    direct.length > 0 &&
    direct.every(({ use }) => use.asks || use.tags?.hasComponents) &&
    names.every((name) => valueSupply(project, source, name) !== 'absent')
  );
}

/** A text whose angle brackets would not compile, and that no call has compiled, since none passes a value. */
export function isShownAsWritten(project: Project, source: Source, { written }: Text): boolean {
  if (source.set.library.skipsCompiling !== 'always' || /[{}]/.test(written)) return false;
  const calls = project.reachOf(source.message).direct.flatMap(({ use }) => use.passed ?? []);
  return calls.length > 0 && calls.every(({ names, open }) => names.length === 0 && !open);
}
