import type { Rule } from '../rule.ts';

export const unreadableSource: Rule = {
  id: 'unreadable-source',
  category: 'Structure',
  severity: 'warning',
  summary: 'A source file does not parse, so its calls are not checked. Keys whose text occurs in it are not orphans.',
  remedy: 'Mend the syntax, or list the file under "ignore" if it is not meant to parse.',
  *check({ sources }) {
    for (const { file, failure } of sources) {
      if (!failure) continue;
      yield {
        file,
        offset: failure.offset,
        message: `This file could not be read, so its messages are not checked. ${failure.reason}`,
        help: failure.remedy,
      };
    }
  },
};
