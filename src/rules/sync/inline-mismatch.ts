import type { Message, ResolvedUse } from '../../facts/model.ts';
import type { Use } from '../../libraries/use.ts';
import { unique } from '../../support/collections.ts';
import { listed, quoted } from '../../support/wording.ts';
import { about, type Finding, type Rule } from '../rule.ts';

type Inline = NonNullable<Use['inline']>;

export const inlineMismatch: Rule = {
  id: 'inline-mismatch',
  category: 'Sync',
  severity: 'warning',
  summary: 'A translation that is written in the code differs from its catalog, or the call has the wrong locales.',
  remedy: 'Copy the better text over the other, so that the code and the catalog agree.',
  *check(project) {
    for (const resolved of project.uses) {
      const { inline } = resolved.use;
      if (!inline) continue;
      yield* wrongLocales(resolved, inline);
      const [message] = resolved.messages;
      if (message && resolved.use.certain) yield* differences(resolved, inline, message);
    }
  },
};

function* wrongLocales({ use, file, set }: ResolvedUse, { texts, required }: Inline): Iterable<Finding> {
  const wanted = required ?? unique(set.files.flatMap(({ locale }) => locale ?? []));
  const given = texts.map(({ locale }) => locale);
  const lacking = wanted.filter((locale) => !given.includes(locale));
  const surplus = given.filter((locale) => !wanted.includes(locale));
  if (wanted.length === 0 || lacking.length + surplus.length === 0) return;
  const faults = [
    ...(lacking.length > 0 ? [`has no text for ${listed(lacking)}`] : []),
    ...(surplus.length > 0 ? [`has a text for ${listed(surplus)}, which the project does not support`] : []),
  ];
  yield {
    file,
    offset: use.offset,
    severity: 'error',
    key: use.key,
    namespace: use.namespaces?.[0],
    locales: [...lacking, ...surplus],
    message: `This call ${faults.join(', and ')}, so it raises an error when it runs.`,
    help: `Give it one text for each supported locale and no other: ${listed(wanted, 20)}.`,
    faults: ['locales'],
  };
}

function* differences({ file, set }: ResolvedUse, { texts }: Inline, message: Message): Iterable<Finding> {
  for (const { locale, text, offset } of texts) {
    const catalog = set.locales.find((each) => each.locale === locale);
    const translation = catalog
      ? catalog.messages.get(message.id)
      : message.catalog.locale === locale
        ? message
        : undefined;
    const stored = translation?.entry?.forms[0]?.text;
    if (text === undefined || !translation || !stored || stored === text) continue;
    yield {
      file,
      offset,
      ...about(message),
      locales: [locale],
      message: `Users see ${quoted(text)} from the code, while ${translation.catalog.file.path} has ${quoted(stored)}.`,
      help: inlineMismatch.remedy,
      faults: ['text'],
      source: stored,
      translation: text,
    };
  }
}
