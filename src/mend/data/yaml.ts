import type { Member } from '../../catalogs/model.ts';
import { afterLine, insertion, lineEndOf, placesAmong, startOfLine, type TextEdit } from '../text-edits.ts';
import { type GroupEdit, membersOf, type NewValue } from './edits.ts';
import { jsonEdits } from './json.ts';

/** Words that YAML 1.1 reads as switches or as nothing. */
const RESERVED = /^(y|n|yes|no|true|false|on|off|null)$/i;
const PLAIN = /^[\p{L}_][\p{L}\p{M}\p{N}_ .,!?'’()/%{}-]*$/u;

const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function scalar(text: string, quote: string): string {
  if (!quote && PLAIN.test(text) && !RESERVED.test(text) && !text.endsWith(' ')) return text;
  if (quote === "'" && !/[\p{Cc}\u2028\u2029]/u.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return JSON.stringify(text).replace(/[\u007F-\u009F\u2028\u2029]/g, unicodeEscape);
}

interface Style {
  step: number;
  /** What most of the file's texts are in; `''` for none. */
  quote: string;
  lineEnd: string;
}

function styleOf(text: string): Style {
  const starts = text.match(/(?<=: )\S/g) ?? [];
  const isUsual = (quote: string) => starts.filter((start) => start === quote).length > starts.length / 2;
  return {
    step: /\n( +)[^\s#]/.exec(text)?.[1]?.length ?? 2,
    quote: ['"', "'"].find(isUsual) ?? '',
    lineEnd: lineEndOf(text),
  };
}

function block(members: Iterable<[string, NewValue]>, column: number, style: Style): string {
  const lines = [...members].map(([name, value]) => {
    const key = `${' '.repeat(column)}${scalar(name, '')}:`;
    if (typeof value === 'string') return `${key} ${scalar(value, style.quote)}${style.lineEnd}`;
    return key + style.lineEnd + block(value, column + style.step, style);
  });
  return lines.join('');
}

const columnOf = (text: string, { offset }: Member) => offset - startOfLine(text, offset);

/** Just past the last line that belongs to a member. */
function endOfBlock(text: string, member: Member): number {
  const column = columnOf(text, member);
  const { offset, value } = member;
  // Quoted text may go on at any indentation, and an alias's value lies before it.
  const written = value.kind === 'text' ? text.slice(offset, value.end) : '';
  const keepsBlankLines = /^.*: [|>]\d?\+/.test(written);
  let end = afterLine(text, offset + Math.max(0, (keepsBlankLines ? written : written.trimEnd()).length - 1));
  const lastBelow = membersOf(value).findLast((below) => below.offset >= end);
  if (lastBelow) end = endOfBlock(text, lastBelow);
  for (let at = end; at < text.length; at = afterLine(text, at)) {
    const line = text.slice(at, afterLine(text, at));
    const indent = line.search(/\S/);
    if (indent > column || (indent === column && /^(-\s|[}\]])/.test(line.slice(indent)))) end = at + line.length;
    else if (indent !== -1 && line[indent] !== '#') break;
  }
  return end;
}

function blockEdits(text: string, { node, owner, added, removed }: GroupEdit, style: Style): TextEdit[] {
  const members = membersOf(node).filter(({ merged }) => !merged);
  const kept = members.filter((member) => !removed.has(member));
  const edits = [...removed].map((member) => ({
    start: startOfLine(text, member.offset),
    end: endOfBlock(text, member),
    text: '',
  }));
  const [first] = members;
  const column = first ? columnOf(text, first) : owner ? columnOf(text, owner) + style.step : 0;
  const start = first ? startOfLine(text, first.offset) : owner ? endOfBlock(text, owner) : text.length;
  const places = placesAmong(
    kept.map(({ name }) => name),
    [...added],
    ([name]) => name,
  );
  for (const [index, fresh] of places) {
    const previous = kept[index - 1];
    edits.push(insertion(previous ? endOfBlock(text, previous) : start, block(fresh, column, style)));
  }
  const isEmptied = first && !kept.length && !added.size && members.length === membersOf(node).length;
  if (isEmptied) edits.push(insertion(start, `${' '.repeat(column)}{}${style.lineEnd}`));
  return edits;
}

/** The text must end with a line end. */
export function yamlEdits(text: string, groups: readonly GroupEdit[]): TextEdit[] {
  const style = styleOf(text);
  // Where a group and the one round it both end, the inner one's new lines come first.
  return groups
    .toSorted((a, b) => b.depth - a.depth)
    .flatMap((edit) => {
      const { node, owner } = edit;
      const isFlow = node.kind === 'group' && text[node.offset] === '{';
      const isInFlow = owner !== undefined && text.slice(startOfLine(text, owner.offset), owner.offset).trim() !== '';
      if (isFlow && (node.members.length || isInFlow)) return jsonEdits(text, edit, ' ');
      const edits = blockEdits(text, edit, style);
      const isEmptyValue = isFlow || (node.kind === 'null' && /^(~|null)$/i.test(text.slice(node.offset, node.end)));
      if (!isEmptyValue) return edits;
      const start = text.slice(0, node.offset).replace(/ +$/, '').length;
      const isAlone = start === startOfLine(text, node.offset) && text.startsWith(style.lineEnd, node.end);
      return [{ start, end: isAlone ? afterLine(text, node.end) : node.end, text: '' }, ...edits];
    });
}
