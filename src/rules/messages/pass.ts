import type { CatalogFile, CatalogSet, LocaleCatalog, Message, Project } from '../../facts/model.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Finding, Rule } from '../rule.ts';
import { type Flaw, findingOf } from './flaws.ts';
import { repeats, type Translation, translationReader } from './readings.ts';
import { type Damage, damageOf } from './syntax-faults.ts';

/** A rule that judges translations one by one. All such rules share one pass, which keeps no parsed text. */
export interface TranslationRule extends Rule {
  /** Takes the translations that compile. It is not shown plain prose that is sound: see `isUnremarkable`. */
  flawsIn?(project: Project, translation: Translation): readonly Flaw[];
  /** Takes the others. */
  flawsInDamaged?(project: Project, translation: Translation, damage: Damage): readonly Flaw[];
  /** May join the findings of the whole pass. */
  joined?(findings: Finding[]): Finding[];
}

/** What the head's pass over a set leaves for the base's, which need only look again where the answer may differ. */
interface SetMemory {
  settings: string;
  sources: CatalogSet['messages'];
  /** The messages for which some rule asked what the code passes. */
  consulted: Set<string>;
}

/** `notable`: the messages that gave a finding, or that depend on others. */
const memories = new WeakMap<CatalogFile, { of: SetMemory; notable: string[] }>();

export function judgeTranslations(project: Project, rules: readonly TranslationRule[]): Map<Rule, Finding[]> {
  const found = new Map<TranslationRule, Finding[]>();
  const judges = rules.filter((rule) => rule.flawsIn || rule.flawsInDamaged);
  const readerFor = translationReader(project);
  for (const set of judges.length > 0 ? project.sets : []) {
    const settings = JSON.stringify([set.library, set.sourceLocale, judges.map(({ id }) => id)]);
    const memory: SetMemory = { settings, sources: set.messages, consulted: new Set() };
    const watched: Project = {
      ...project,
      reachOf(message) {
        memory.consulted.add(message.id);
        return project.reachOf(message);
      },
    };
    const judge = (translation: Translation) => {
      const damage = damageOf(translation, translation.set);
      let isNotable = damage !== undefined || dependsOnOthers(translation);
      for (const rule of judges) {
        const flaws = damage
          ? rule.flawsInDamaged?.(watched, translation, damage)
          : rule.flawsIn?.(watched, translation);
        if (!flaws?.length) continue;
        getOrCreate(found, rule, () => []).push(...findingOf(translation, flaws));
        isNotable = true;
      }
      return isNotable;
    };

    const unsettled = new Map<SetMemory, string[]>();
    for (const locale of set.locales) {
      const read = readerFor(set, locale);
      const notable = new Map(locale.files.map((catalog): [CatalogFile, string[]] => [catalog, []]));
      for (const message of toJudge(locale, memory, unsettled)) {
        const translation = read(message);
        const isNotable = translation ? judge(translation) : translation === undefined;
        if (isNotable) notable.get(message.catalog)?.push(message.id);
      }
      for (const [catalog, ids] of notable)
        if (!memories.has(catalog)) memories.set(catalog, { of: memory, notable: ids });
    }
  }
  return new Map([...found].map(([rule, findings]) => [rule, rule.joined?.(findings) ?? findings]));
}

const isLink = ({ kind }: { kind: string }) => kind === 'link';

const dependsOnOthers = ({ parts, source, set, message }: Translation) =>
  source.set !== set ||
  message.plural ||
  source.message.plural ||
  parts.some(isLink) ||
  source.parts.some(isLink) ||
  !set.messages.has(message.id);

function toJudge(
  { files, messages }: LocaleCatalog,
  now: SetMemory,
  unsettled: Map<SetMemory, string[]>,
): Iterable<Message> {
  const seen = new Map(
    files
      .map((catalog) => [catalog, memories.get(catalog)] as const)
      .filter(([, known]) => known?.of.settings === now.settings),
  );
  if (seen.size === 0) return messages.values();
  const chosen = new Set(
    seen.size < files.length ? [...messages.values()].filter(({ catalog }) => !seen.has(catalog)) : [],
  );
  const earlier = new Set([...seen.values()].flatMap((known) => known?.of ?? []));
  const ids = [
    ...[...seen.values()].flatMap((known) => known?.notable ?? []),
    ...[...earlier].flatMap((then) =>
      getOrCreate(unsettled, then, () => [...then.consulted, ...changedSources(then.sources, now.sources)]),
    ),
  ];
  for (const id of ids) {
    const message = messages.get(id);
    if (message) chosen.add(message);
  }
  return chosen;
}

function changedSources(then: SetMemory['sources'], now: SetMemory['sources']): string[] {
  const isSame = (a: Message, b: Message | undefined) =>
    a === b ||
    (b !== undefined && a.plural === b.plural && repeats(a, b) && String(a.entry?.flags) === String(b.entry?.flags));
  return [...then.values()].filter((message) => !isSame(message, now.get(message.id))).map(({ id }) => id);
}
