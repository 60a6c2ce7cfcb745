import type { Flaw } from '../messages/flaws.ts';
import type { TranslationRule } from '../messages/pass.ts';
import type { Translation } from '../messages/readings.ts';

export const newlineMismatch: TranslationRule = {
  id: 'newline-mismatch',
  category: 'Quality',
  severity: 'error',
  summary: 'A msgid and its msgstr do not both begin, or both end, with a newline.',
  remedy: 'Add or remove the \\n at the start or the end of the translation, to match the msgid.',
  flawsIn: (_, translation) => flawsOf(translation),
};

const EDGES = [
  { edge: 'start', verb: 'begin', hasNewline: (text: string) => text.startsWith('\n') },
  { edge: 'end', verb: 'end', hasNewline: (text: string) => text.endsWith('\n') },
];

function flawsOf({ message: { entry }, texts, set }: Translation): Flaw[] {
  const flaws: Flaw[] = [];
  if (!entry || !set.library.checksNewlines) return flaws;
  for (const text of texts) {
    if (!text.written.includes('\n') && !entry.id.includes('\n')) continue;
    for (const { edge, verb, hasNewline } of EDGES) {
      const wanted = hasNewline(entry.id);
      if (hasNewline(text.written) === wanted) continue;
      const difference = wanted
        ? `does not ${verb} with a newline and the msgid does`
        : `${verb}s with a newline and the msgid does not`;
      flaws.push({
        text,
        faults: [`newline:${edge}`],
        says: `${difference}, which msgfmt refuses to compile`,
        help: wanted
          ? `Add \\n at the ${edge} of the translation.`
          : `Remove the \\n at the ${edge} of the translation.`,
      });
    }
  }
  return flaws;
}
