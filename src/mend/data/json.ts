import type { Member } from '../../catalogs/model.ts';
import { afterLine, insertion, lineEndOf, placesAmong, startOfLine, type TextEdit } from '../text-edits.ts';
import { type GroupEdit, membersOf, type NewValue } from './edits.ts';

interface Layout {
  /** Absent where the members share a line. */
  lineEnd?: string;
  indent: string;
  step: string;
  /** After a colon, and after a comma on one line. */
  space: string;
}

const breakOf = ({ lineEnd, indent, space }: Layout) => (lineEnd ? lineEnd + indent : space);

function written([name, value]: [string, NewValue], layout: Layout): string {
  const start = `${JSON.stringify(name)}:${layout.space}`;
  if (typeof value === 'string') return start + JSON.stringify(value);
  const inner = { ...layout, indent: layout.indent + layout.step };
  return `${start}{${[...value].map((member) => breakOf(inner) + written(member, inner)).join(',')}${breakOf(layout)}}`;
}

/** The white space before an offset, if nothing else is before it on its line. */
function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, offset) : undefined;
}

/** The offset of the comma that follows a value, past any white space and comments. */
function commaAfter(text: string, offset: number): number | undefined {
  const filler = /\s+|\/\/.*|\/\*[\s\S]*?\*\/|#.*/y;
  let at = offset;
  for (filler.lastIndex = at; filler.test(text); ) at = filler.lastIndex;
  return text[at] === ',' ? at : undefined;
}

/** Where the line ends, if only white space or a comment lies between. */
function restOfLine(text: string, offset: number): number | undefined {
  const rest = /[ \t]*(?:(?:\/\/|#).*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?=\r?\n)/y;
  rest.lastIndex = offset;
  return rest.test(text) ? rest.lastIndex : undefined;
}

const afterComma = (text: string, { value }: Member) => (commaAfter(text, value.end) ?? value.end - 1) + 1;

function removal(text: string, member: Member): TextEdit {
  const end = afterComma(text, member);
  const hasOwnLines = indentBefore(text, member.offset) !== undefined && restOfLine(text, end) !== undefined;
  if (hasOwnLines) return { start: startOfLine(text, member.offset), end: afterLine(text, end), text: '' };
  return { start: member.offset - (text[member.offset - 1] === ' ' ? 1 : 0), end, text: '' };
}

/** The edits to a group in braces: JSON and its dialects, and YAML's flow style. */
export function jsonEdits(text: string, { node, owner, added, removed }: GroupEdit, space: string): TextEdit[] {
  const members = membersOf(node);
  const kept = members.filter((member) => !removed.has(member));
  const lineEnd = lineEndOf(text);
  const step = /\n([ \t]+)["'\w]/.exec(text)?.[1] ?? '  ';
  const last = kept.at(-1);

  if (!last) {
    const indent = owner ? indentBefore(text, owner.offset) : '';
    const outer = { lineEnd: indent === undefined ? undefined : lineEnd, indent: indent ?? '', step, space };
    const inner = { ...outer, indent: outer.indent + step };
    const body = [...added].map((member) => breakOf(inner) + written(member, inner)).join(',');
    const comments =
      node.kind === 'group' && !members.length ? text.slice(node.offset + 1, node.end - 1).trimEnd() : '';
    return [{ start: node.offset, end: node.end, text: body ? `{${comments}${body}${breakOf(outer)}}` : '{}' }];
  }

  const indent = indentBefore(text, last.offset);
  const layout = { lineEnd: indent === undefined ? undefined : lineEnd, indent: indent ?? '', step, space };
  const edits = [...removed].map((member) => removal(text, member));
  const places = placesAmong(
    kept.map(({ name }) => name),
    [...added],
    ([name]) => name,
  );
  const hasFinalComma = commaAfter(text, members.at(-1)?.value.end ?? 0) !== undefined;
  const comma = commaAfter(text, last.value.end);
  const needsComma = hasFinalComma || places.has(kept.length);
  if (needsComma && comma === undefined) edits.push(insertion(last.value.end, ','));
  if (!needsComma && comma !== undefined) edits.push({ start: comma, end: comma + 1, text: '' });

  for (const [index, fresh] of places) {
    const previous = kept[index - 1];
    const after = previous ? afterComma(text, previous) : node.offset + 1;
    const body = fresh.map((member) => breakOf(layout) + written(member, layout)).join(',');
    const at = (layout.lineEnd && restOfLine(text, after)) || after;
    edits.push(insertion(at, index < kept.length || hasFinalComma ? `${body},` : body));
  }
  return edits;
}
