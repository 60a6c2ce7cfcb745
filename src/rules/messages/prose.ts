import type { Text } from './readings.ts';
import { flatten, rendered, usualBranch } from './wordings.ts';

/** What users read of a text: its usual branches, with no tags, and a mark in the place of each value. */
export function proseOf({ parsed: { parts } }: Text): string {
  const [first] = parts;
  const text = parts.length === 1 && typeof first === 'string' ? first : rendered(flatten(parts, usualBranch));
  return text.includes('<') ? text.replace(/<\/?[A-Za-z\d][^<>]{0,2000}>/g, '') : text;
}
