import { messageId, type ResolvedUse } from '../../facts/model.ts';
import { groupBy } from '../../support/collections.ts';
import { quoted } from '../../support/wording.ts';
import { atUse } from '../coverage/absent-uses.ts';
import type { Rule } from '../rule.ts';

const defaultOf = ({ use }: ResolvedUse) => (use.own?.text ?? '').replace(/\s+/g, ' ').trim();

export const conflictingDefault: Rule = {
  id: 'conflicting-default',
  category: 'Code',
  severity: 'warning',
  summary: 'One key is given two default texts.',
  remedy: 'Make the texts the same, or give one of them a key of its own.',
  *check({ uses }) {
    const withDefault = uses.filter(({ use }) => use.certain && use.own?.isDefault && use.own.text);
    // Layers may word one key differently, and a plural's default differs from a plain one's.
    const identity = ({ use, set }: ResolvedUse) =>
      `${set.pattern}\0${use.counts === true}\0${messageId(use.namespaces?.[0], use.context ?? undefined, use.key)}`;
    for (const group of groupBy(withDefault, identity).values()) {
      const variants = [...groupBy(group, defaultOf).values()].map(([first]) => first as ResolvedUse);
      // The text that the catalog has is taken for the right one.
      const right =
        variants.find((variant) => variant.messages[0]?.forms.some(({ text }) => text === defaultOf(variant))) ??
        variants[0];
      for (const variant of variants) {
        if (!right || variant === right) continue;
        const fails = variant.library.failsOnConflictingDefaults;
        const place = `${right.file.path}:${right.file.positionOf(right.use.offset).line}`;
        yield {
          ...atUse(variant),
          severity: fails ? 'error' : undefined,
          source: defaultOf(variant),
          message: `${quoted(variant.use.key)} has the default ${quoted(defaultOf(variant))} here and ${quoted(defaultOf(right))} at ${place}, so ${fails ? 'the export fails' : 'only one of them is translated'}.`,
          help: 'Make the texts the same, or give one of them a key of its own.',
        };
      }
    }
  },
};
