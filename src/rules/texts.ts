import type { Message } from '../facts/model.ts';
import { localeName } from '../locales/ids.ts';
import { listed } from '../support/wording.ts';

/** The one text that stands for a message: of a plural, its last form. */
export const mainText = ({ forms }: Message): string | undefined => forms.findLast(({ text }) => text)?.text;

/** All its texts, to tell whether it changed. Their order in the file does not count. */
export const wholeText = ({ forms }: Message): string =>
  forms.length === 1
    ? (forms[0]?.text ?? '')
    : forms
        .map(({ name, text }) => `${name}\0${text}`)
        .sort()
        .join('\0');

export const languagesOf = (locales: readonly string[]): string =>
  locales.length > 3 ? `${locales.length} locales (${listed(locales, 5)})` : listed(locales.map(localeName));
