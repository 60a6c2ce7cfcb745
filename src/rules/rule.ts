import type { Severity } from '../config/settings.ts';
import type { Message, Project } from '../facts/model.ts';
import type { TextFile } from '../support/text-file.ts';

export const CATEGORIES = ['Structure', 'Coverage', 'Quality', 'Code', 'Performance', 'Sync'] as const;
export type Category = (typeof CATEGORIES)[number];

export interface Finding {
  file: TextFile;
  offset: number;
  /** Where it differs from the rule's. */
  severity?: Severity;
  key?: string;
  namespace?: string;
  context?: string;
  locales?: string[];
  /** What is wrong and what users will see, in words that a translator understands. */
  message: string;
  /** The message again, for fewer locales, where the configuration accepts the others. */
  messageFor?(locales: readonly string[]): string;
  /** How to mend it. */
  help: string;
  /** Tells it from others of its rule where there is no key: a hard-coded text, say. Never a path or a position. */
  subject?: string;
  /**
   * What is wrong, in terms that outlast a rewording: `adds:Summe`, `lacks:total`. Against a base, a finding is new if
   * it has a fault or a locale that it did not have. `lacks:` is kept for a placeholder or tag of the source that the
   * translation leaves out, which is excused where the change only added it to the source.
   */
  faults?: string[];
  kind?: string;
  source?: string;
  translation?: string;
  /** The pieces of `source` and `translation` that are at fault, as they are written there. */
  marks?: string[];
}

/** What changed between the base and the head. */
export interface Change {
  /** The base's source message, for one of the head. */
  sourceBefore(message: Message): Message | undefined;
  /** The base's translation, for one of the head. */
  translationBefore(message: Message, locale: string): Message | undefined;
}

export interface Rule {
  id: string;
  category: Category;
  severity: Severity;
  /** One finding lists all the locales of a key. */
  perKey?: boolean;
  /** One sentence: when it fires. */
  summary: string;
  /** One or two sentences: how to mend it. */
  remedy: string;
  /** `change` is given for the head of a run with a base. A `TranslationRule` may do without. */
  check?(project: Project, change?: Change): Iterable<Finding>;
}

/** The fields that say which message a finding is about. */
export const about = ({ key, context, catalog }: Message): Pick<Finding, 'key' | 'context' | 'namespace'> => ({
  key,
  context,
  namespace: catalog.namespace,
});
