// Finds messages line by line, sharing nothing with the product's parsers. It passes over whatever is laid out unusually.
// An entry has a `key`, the lines `first` to `last` (from 0), and `forms`, whose `text` is as written, escapes included.

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const JSON_LINE = new RegExp(String.raw`^(\s*)(${QUOTED})\s*:\s*(?:(${QUOTED})\s*,?|(\{))?\s*$`);
const YAML_LINE = /^( *)(['"]?[\w-]+['"]?):(?: +("(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[^\s"'|>&*!#[{][^#]*?))?\s*$/;
const PO_LINE = new RegExp(String.raw`^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*(${QUOTED})\s*$`);

const indentOf = (line = '') => line.search(/\S|$/);

function unescaped(text) {
  try {
    return JSON.parse(`"${text}"`);
  } catch {
    return text;
  }
}

function nestedEntries(lines, pattern, locale) {
  const entries = [];
  let groups = [];
  let skipDeeperThan = Infinity;
  for (const [index, line] of lines.entries()) {
    const indent = indentOf(line);
    if (!line.trim() || indent > skipDeeperThan || /^(?:[{}]|---|\s*#.*)\s*$/.test(line)) continue;
    groups = groups.filter((group) => group.indent < indent);
    const [found, , written, value] = pattern.exec(line) ?? [];
    skipDeeperThan = found && value === undefined ? Infinity : indent;
    if (!found) continue;
    const name = unescaped(written.replace(/^['"]|['"]$/g, ''));
    if (value === undefined) groups.push({ indent, name });
    if (value === undefined || indentOf(lines[index + 1]) > indent) continue;
    const path = [...groups.map((group) => group.name), name];
    const quote = /^['"]?/.exec(value)[0];
    const start = line.lastIndexOf(value) + quote.length;
    const text = value.slice(quote.length, value.length - quote.length);
    const [before, after] = [line.slice(0, start), line.slice(start + text.length)];
    entries.push({
      key: path.slice(path.length > 1 && path[0] === locale ? 1 : 0).join('.'),
      group: path.slice(0, -1).join('.'),
      first: index,
      last: index,
      forms: [{ first: index, last: index, before, text, after, quote }],
    });
  }
  return entries;
}

function poEntries(lines) {
  const entries = [];
  let field;
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    if (!lines[index - 1]?.trim()) entries.push({ first: index, forms: [] });
    const entry = entries.at(-1);
    entry.last = index;
    if (/^#,.*\bfuzzy/.test(line)) entry.fuzzy = true;
    const [found, keyword, quoted] = PO_LINE.exec(line) ?? [];
    if (!found) continue;
    if (keyword) {
      field = { first: index, before: `${keyword} "`, text: '', after: /"\s*$/.exec(line)[0], quote: '"' };
      if (keyword.startsWith('msgstr')) entry.forms.push(field);
      else entry[keyword] = field;
    }
    if (field) Object.assign(field, { last: index, text: field.text + quoted.slice(1, -1) });
  }
  return entries
    .filter(({ msgid, fuzzy, forms }) => msgid?.text && !fuzzy && forms.length > 0)
    .map((one) => ({ ...one, key: unescaped(one.msgid.text) }));
}

export const formatOf = (path) =>
  ({ po: 'po', pot: 'po', json: 'json', yml: 'yaml', yaml: 'yaml' })[path.split('.').at(-1)];

export function entriesOf(lines, format, locale) {
  if (format === 'po') return poEntries(lines);
  return nestedEntries(lines, format === 'json' ? JSON_LINE : YAML_LINE, locale);
}
