import { maxBy, unique } from '../../support/collections.ts';
import { about, type Finding } from '../rule.ts';
import { counterpartOf, type Text, type Translation } from './readings.ts';

/** One thing that is wrong with a translation. A rule makes one finding of all that it sees in a message. */
export interface Flaw {
  text: Text;
  /** The source's form, where it is not simply the one of the same name. */
  sourceText?: Text;
  /** Absent where the rule's own severity holds. */
  severity?: 'warning' | 'info';
  faults: string[];
  /** The rest of a sentence that begins with the language's name, with no full stop. */
  says: string;
  help: string;
  marks?: string[];
}

/** To msgfmt, a plural with an empty first form is untranslated: it neither checks nor compiles the other forms. */
export const isLeftOut = ({ message, source }: Translation): boolean =>
  message.plural &&
  message.entry !== undefined &&
  message.forms[0]?.text === '' &&
  source.set.library.plurals === 'header' &&
  !source.set.library.showsFuzzy;

/** Tells of the gravest flaw, and has the faults of all. */
export function findingOf(translation: Translation, flaws: readonly Flaw[]): Finding[] {
  const flaw = maxBy(flaws, ({ severity }) => (severity === 'info' ? 0 : severity ? 1 : 2));
  if (!flaw) return [];
  const { message, locale, language } = translation;
  return [
    {
      ...about(message),
      file: message.catalog.file,
      offset: flaw.text.form.offset,
      severity: flaw.severity ?? (isLeftOut(translation) ? 'warning' : undefined),
      locales: [locale],
      message: `${language} ${flaw.says}.`,
      help: flaw.help,
      faults: unique(flaws.flatMap(({ faults }) => faults)).sort(),
      source: (flaw.sourceText ?? counterpartOf(translation, flaw.text)).written,
      translation: flaw.text.written,
      marks: unique(flaws.flatMap(({ text, marks }) => (text === flaw.text && marks) || [])),
    },
  ];
}
