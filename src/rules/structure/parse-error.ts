import type { Rule } from '../rule.ts';

export const parseError: Rule = {
  id: 'parse-error',
  category: 'Structure',
  severity: 'error',
  summary: 'A catalog cannot be read by what loads it.',
  remedy: 'Mend the line that the finding names. Until then, nothing else in the file is checked.',
  *check({ sets }) {
    for (const { file, content, locale, namespace } of sets.flatMap((set) => set.files)) {
      if (content.kind !== 'failure') continue;
      const { offset, reason, remedy } = content.failure;
      yield { file, offset, namespace, locales: locale ? [locale] : undefined, message: reason, help: remedy };
    }
  },
};
