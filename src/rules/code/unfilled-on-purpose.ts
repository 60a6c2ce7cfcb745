import type { ResolvedUse } from '../../facts/model.ts';

/** A quoted phrase or an address that the text brings in as an example. */
const SAMPLE =
  /\b(?:e\.g\.|for example|such as|(?:displayed|shown) as)[,:]? (?:["“]([^"“”]{1,200})["”]|(https?:\/\/\S{1,200}))/gi;

/** Double braces stay in the text when nothing fills them, so an example can show them. Alone in quotes, they want a value. */
function isInSample(written: string, text: string): boolean {
  if (!written.startsWith('{{') || text.replace(SAMPLE, '').includes(written)) return false;
  return [...text.matchAll(SAMPLE)].some(([, phrase, address]) => {
    const sample = phrase ?? address ?? '';
    return sample.includes(written) && /\p{L}/u.test(sample.replace(written, ''));
  });
}

/** Yup and its like fill these in the text that they are handed. */
const isForValidator = (written: string, text: string) =>
  /^\{(?:path|label|min|max|length|values)\}$/.test(written) && text.includes(`$${written}`);

/** Where an absent value leaves no trace, the rest of a message serves as a label: for a value beside the call, or as its key reads. */
function leavesLabel(written: string, text: string, { use, file, library }: ResolvedUse): boolean {
  if (!library.dropsUnfilled) return false;
  if (text.startsWith(written)) return file.text.endsWith('} ${', use.offset);
  return text.endsWith(written) && (file.text.startsWith('} ${', use.end) || text === `${use.key} ${written}`);
}

/** Whether a call that passes nothing seems to mean that. `written` is the placeholder as `text` has it. */
export const isUnfilledOnPurpose = (written: string, text: string, resolved: ResolvedUse): boolean =>
  isInSample(written, text) || isForValidator(written, text) || leavesLabel(written, text, resolved);
