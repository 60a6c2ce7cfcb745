import { messageId } from '../../facts/model.ts';
import type { Source } from './readings.ts';

/** The framework offers it anyway, or it only pulls in another message. A translation is free to use it or not. */
export function isOptional({ message, set }: Source, name: string): boolean {
  const { optionalValues, fillsFromKeys, keySeparator } = set.library;
  if (optionalValues?.(message.key).includes(name)) return true;
  if (!fillsFromKeys) return false;
  const sibling = message.key.slice(0, message.key.lastIndexOf(keySeparator) + 1) + name;
  const isKey = (key: string) =>
    key !== message.key && set.messages.has(messageId(message.catalog.namespace, undefined, key));
  // A lone word that is a key too is more often a value, unless it is the whole text.
  return name.includes(keySeparator) ? isKey(name) : message.forms[0]?.text === `{{${name}}}` && isKey(sibling);
}

const ENDING = /^(?:e?s|plural(?:_?(?:s|suffix|ending))?|\w*[a-z]Plural|\w+_plural)$/i;

/** `file{plural}`: the code adds the source language's plural ending, which is of no use in another. */
export function isPluralEnding({ texts }: Source, name: string): boolean {
  return (
    ENDING.test(name) &&
    texts.every(
      ({ parsed: { parts } }) =>
        parts.every((part, index) => {
          const before = parts[index - 1];
          const isThis = typeof part !== 'string' && part.kind === 'placeholder' && part.name === name;
          return !isThis || (typeof before === 'string' && /[a-z]{2}$/.test(before));
        }) && parts.every((part) => typeof part === 'string' || part.kind !== 'choice'),
    )
  );
}

/** The numbers that a key says it is for, where the library does not pair it with the other forms: `day singular`. */
export function formNamedIn({ message }: Source): 'singular' | 'plural' | undefined {
  if (message.plural) return undefined;
  if (/[ ._#-](?:singular|one)$/i.test(message.key)) return 'singular';
  return /[ ._#-]plural$/i.test(message.key) ? 'plural' : undefined;
}
