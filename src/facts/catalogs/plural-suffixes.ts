import type { Library } from '../../libraries/library.ts';
import { getOrCreate } from '../../support/collections.ts';
import { type Message, messageId } from '../model.ts';

export type SourceLookup = (key: string) => Message | undefined;

const SUFFIX = /^(?:zero|one|two|few|many|other|plural|[0-5])$/;

/** Makes one message of `item_one` and `item_other`. */
export function joinPluralSuffixes(
  messages: Map<string, Message>,
  { pluralSeparator }: Library,
  source?: SourceLookup,
): void {
  const ordinal = `${pluralSeparator}ordinal`;
  const families = new Map<string, { name: string; message: Message }[]>();
  for (const message of messages.values()) {
    const cut = message.key.lastIndexOf(pluralSeparator);
    if (cut <= 0) continue;
    const suffix = message.key.slice(cut + pluralSeparator.length);
    if (!SUFFIX.test(suffix) || source?.(message.key)) continue;
    const stem = message.key.slice(0, cut);
    const isOrdinal = stem.endsWith(ordinal);
    const key = isOrdinal ? stem.slice(0, -ordinal.length) : stem;
    getOrCreate(families, key, () => []).push({ name: isOrdinal ? `ordinal_${suffix}` : suffix, message });
  }

  for (const [key, members] of families) {
    const first = members[0]?.message as Message;
    const id = messageId(first.catalog.namespace, undefined, key);
    const plain = messages.get(id);
    if (!source?.(key) && !isPluralFamily(members, plain !== undefined)) continue;
    const forms = [
      ...(plain?.forms ?? []),
      ...members.flatMap(({ name, message }) => message.forms.map((form) => ({ ...form, name }))),
    ].sort((a, b) => a.offset - b.offset);
    for (const { message } of members) messages.delete(message.id);
    messages.set(id, { ...first, id, key, plural: true, forms, offset: forms[0]?.offset ?? first.offset });
  }
}

/** `step_one` and `step_two`, `level_1` or `reason_other` are ordinary keys. */
function isPluralFamily(members: readonly { name: string; message: Message }[], hasPlain: boolean): boolean {
  const named = members.filter(({ name }) => !/^\d$/.test(name));
  const showsCount = members.some(
    ({ message }) => message.forms[0]?.text?.includes('count') || message.key.includes('{{count}}'),
  );
  if (named.some(({ name }) => name === 'plural')) return hasPlain || showsCount;
  if (named.some(({ name }) => name.endsWith('other'))) return named.length > 1 || showsCount || hasPlain;
  return showsCount && (named.length > 0 || members.some(({ name }) => name === '0'));
}
