import type { Project } from '../../facts/model.ts';
import { isAmong } from '../messages/calls.ts';
import type { TranslationRule } from '../messages/pass.ts';

import { compiles, type Source, sourceOf } from '../messages/readings.ts';
import { type Damage, damageOf, isFilledLater, isRaw, isShownAsWritten } from '../messages/syntax-faults.ts';
import { placeholdersIn } from '../messages/wordings.ts';
import { about, type Finding } from '../rule.ts';

export const messageSyntax: TranslationRule = {
  id: 'message-syntax',
  category: 'Quality',
  severity: 'error',
  summary: 'The library could not compile a message, or would show it damaged.',
  remedy: "Mend the message's braces, keywords or links, or escape the character that the library reads as syntax.",
  *check(project) {
    for (const set of project.sets) {
      for (const message of set.messages.values()) {
        const source = sourceOf(message, set);
        const damage = damageOf(source, set) ?? hiddenValue(project, source);
        if (damage && !isHarmless(project, source, damage)) yield inSource(source, damage);
      }
    }
  },
  flawsInDamaged(project, { source }, damage) {
    if (isHarmless(project, source, damage) || isSourceToBlame(damage, source)) return [];
    const { text, code, effect, reason, remedy, mark, doubtful } = damage;
    const isText = isShownAsWritten(project, source, text);
    const severity = doubtful || isText ? 'warning' : undefined;
    return [
      {
        text,
        severity,
        faults: [code],
        says: `${isText ? 'is shown with its angle brackets' : effect}: ${reason}`,
        help: remedy,
        marks: mark ? [mark] : [],
      },
    ];
  },
};

/** The calls get round the compiler. Angle brackets that users then see are meant only if the source has them too. */
const isHarmless = (project: Project, source: Source, { text }: Damage) =>
  isRaw(project, source) ||
  isFilledLater(project, source, text) ||
  (!compiles(source) && isShownAsWritten(project, source, text));

/** A link that the source has too is mended by adding the key. */
const isSourceToBlame = ({ code }: Damage, source: Source) =>
  code.startsWith('link:') && damageOf(source, source.set)?.code === code;

/** Quoted braces are meant, unless a call passes the value. */
function hiddenValue(project: Project, source: Source): Damage | undefined {
  for (const text of source.texts) {
    if (!text.parsed.hidden?.length) continue;
    const printed = new Set(placeholdersIn(source.parts).map(({ name }) => name));
    const { direct } = project.reachOf(source.message);
    const hidden = text.parsed.hidden.find(
      ({ name }) => !printed.has(name) && direct.some(({ use }) => isAmong(use.passed?.names, name)),
    );
    if (!hidden) continue;
    return {
      text,
      code: `quoted:${hidden.name}`,
      effect: `shows ${hidden.written} in place of the value that the code passes`,
      reason: 'an apostrophe before a brace turns it into text',
      remedy: `Double the apostrophes (''${hidden.written}''), or use other quotation marks.`,
      mark: hidden.written,
    };
  }
  return undefined;
}

function inSource({ message, locale }: Source, damage: Damage): Finding {
  return {
    ...about(message),
    file: message.catalog.file,
    offset: textOffset(message, damage),
    severity: damage.doubtful ? 'warning' : undefined,
    locales: [locale],
    message: `The source message ${damage.effect}: ${damage.reason}.`,
    help: damage.remedy,
    faults: [damage.code],
    source: damage.text.written,
    marks: damage.mark ? [damage.mark] : undefined,
  };
}

/** In the source locale's own PO file, the text that users see is the msgstr. */
const textOffset = ({ entry }: Source['message'], { text }: Damage) =>
  entry?.forms.find((form) => form.text === text.written)?.offset ?? text.form.offset;
