import { quoted } from '../../support/wording.ts';
import type { Rule } from '../rule.ts';
import { absentUses, atUse, homeOf } from './absent-uses.ts';

export const missingKey: Rule = {
  id: 'missing-key',
  category: 'Coverage',
  severity: 'error',
  summary: 'Code uses a key that the source catalog lacks, or a group where it wants a text, so users see the raw key.',
  remedy: 'Add the key to the source catalog, or correct its spelling in the code.',
  *check(project) {
    for (const resolved of absentUses(project)) {
      if (resolved.use.own) continue;
      const key = quoted(resolved.use.key);
      const home = homeOf(resolved);
      if (resolved.doubtful) {
        yield {
          ...atUse(resolved),
          severity: 'warning',
          message: `The code asks for ${key}, which ${home} lacks, as it does most keys of this package.`,
          help: 'If the messages are in catalogs that were not detected, name those under "catalogs" in the configuration.',
        };
      } else if (resolved.outcome === 'group') {
        yield {
          ...atUse(resolved),
          message: `The code asks for ${key} as a text, but in ${home} it is a group of messages, so users will not see one.`,
          help: 'Name one of the keys below it.',
        };
      } else {
        yield {
          ...atUse(resolved),
          message: `The code asks for ${key}, which ${home} lacks, so users will see the raw key.`,
          help: `Add it to ${home}, or correct its spelling here.`,
        };
      }
    }
  },
};
