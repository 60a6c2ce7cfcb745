import { counted } from '../../support/wording.ts';
import { type Flaw, isLeftOut } from '../messages/flaws.ts';
import { examplesOf, tableOf } from '../messages/numbers.ts';
import type { TranslationRule } from '../messages/pass.ts';
import type { Text, Translation } from '../messages/readings.ts';

export const pluralForms: TranslationRule = {
  id: 'plural-forms',
  category: 'Quality',
  severity: 'error',
  summary: 'A translated PO entry lacks a plural form that some number reaches, or has one too many.',
  remedy: "Fill one msgstr[n] for each form that the file's Plural-Forms header gives.",
  flawsIn: (_, translation) => flawsOf(translation),
};

function flawsOf(translation: Translation): Flaw[] {
  const { message, locale, texts, source } = translation;
  const { library } = translation.set;
  if (!message.entry || !(message.plural || source.message.plural)) return [];
  const first = texts[0] as Text;
  if (!message.plural) {
    const says = 'has one text where the source is a plural, so some numbers get the wrong words';
    const help = 'Merge the template into this file, and fill each msgstr[n].';
    return [{ text: first, severity: 'warning', faults: ['singular'], says, help }];
  }
  const { forms, basis } = tableOf(message.catalog, locale, library);
  // With no header to go by, that is the fault, and another rule's.
  if (basis !== 'header' && library.plurals === 'header') return [];

  const at = (index: number): Text => {
    const form = message.forms[index] ?? message.forms[0] ?? first.form;
    return { ...first, form, written: form.text ?? '' };
  };
  const effect = isLeftOut(translation)
    ? 'msgfmt leaves the whole entry out and users see the source text'
    : 'users will see no translation for it';
  const flaws = forms.flatMap((numbers, index): Flaw | [] => {
    const form = message.forms[index];
    if (numbers.length === 0 || form?.text || (basis === 'guess' && !form)) return [];
    return {
      text: at(index),
      severity: basis === 'guess' ? 'warning' : undefined,
      faults: [`form:${index}`],
      says: `${form ? 'leaves empty' : 'lacks'} the form for ${examplesOf(numbers)}, so ${effect}`,
      help: `${form ? 'Fill' : 'Add'} msgstr[${index}].`,
    };
  });
  if (basis !== 'header' || message.forms.length <= forms.length) return flaws;
  const says = `has ${message.forms.length} forms where Plural-Forms gives ${counted(forms.length, 'form')}, so the last is never shown`;
  const help = `Remove msgstr[${message.forms.length - 1}], or correct the Plural-Forms header.`;
  return [...flaws, { text: at(forms.length), severity: 'warning', faults: ['surplus'], says, help }];
}
