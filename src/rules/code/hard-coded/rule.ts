import type { Project } from '../../../facts/model.ts';
import type { LiteralText } from '../../../sources/model.ts';
import { getOrCreate } from '../../../support/collections.ts';
import type { TextFile } from '../../../support/text-file.ts';
import { quoted } from '../../../support/wording.ts';
import type { Finding, Rule } from '../../rule.ts';
import { insidersFiles, localizedCopies } from './audience.ts';
import { Names } from './names.ts';
import { wordsOf } from './wording.ts';

interface HardCodedRule extends Pick<Rule, 'id' | 'severity' | 'summary' | 'remedy'> {
  places: readonly LiteralText['place'][];
  isForUsers(words: readonly string[], literal: LiteralText): boolean;
  skipsFile?(file: TextFile, project: Project): boolean;
  /** `text` is in quotes already. */
  describe(text: string, literal: LiteralText): string;
}

const knowledge = new WeakMap<Project, { names: Names; exempt: ReadonlySet<TextFile> }>();

/** A rule on the texts that are written straight into some places of the code. */
export function hardCodedRule({ places, isForUsers, skipsFile, describe, ...rule }: HardCodedRule): Rule {
  return {
    ...rule,
    category: 'Code',
    *check(project): Iterable<Finding> {
      const { names, exempt } = getOrCreate(knowledge, project, () => ({
        names: new Names(project),
        exempt: new Set([...insidersFiles(project), ...localizedCopies(project)]),
      }));
      for (const { file, texts } of project.sources) {
        if (exempt.has(file) || skipsFile?.(file, project)) continue;
        let reportedAt = -1;
        for (const literal of texts) {
          if (!places.includes(literal.place) || literal.offset === reportedAt) continue;
          const words = wordsOf(literal.text);
          if (!isForUsers(words, literal) || names.areAll(words) || names.namesImage(words, literal.image)) continue;
          reportedAt = literal.offset;
          const subject = literal.text.trim().replace(/\s+/g, ' ');
          yield {
            file,
            offset: literal.offset,
            subject,
            message: describe(quoted(subject), literal),
            help: rule.remedy,
          };
        }
      }
    },
  };
}

export const describeShown = (text: string, { name }: LiteralText): string =>
  `The ${name ?? 'text'} ${text} is written into the code, so it is the same in every language.`;

export const MOVE_TO_CATALOG = 'Move the text to the catalog, and show it through a translation call.';
