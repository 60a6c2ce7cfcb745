import { counted } from '../../support/wording.ts';
import type { PluralRow } from './table.ts';

type Value = string | number | Value[] | { [name: string]: Value | undefined };

function asData(rows: readonly PluralRow[]): Value {
  return Object.fromEntries(
    rows.map(({ id, header: _header, cases, ...fields }) => [
      id,
      {
        ...fields,
        plurals: cases.length,
        cases: cases.map(({ name }) => name),
        examples: Object.fromEntries(cases.map(({ name, examples }) => [name, examples])),
      },
    ]),
  );
}

/** PHP and Ruby write the same literals, but for the brackets round a map. */
function literal(value: Value, brackets: '[]' | '{}', indent = ''): string {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, brackets)).join(', ')}]`;
  const lines = Object.entries(value).map(([name, item]) =>
    item === undefined ? '' : `${indent}  '${name}' => ${literal(item, brackets, `${indent}  `)},\n`,
  );
  return `${brackets[0]}\n${lines.join('')}${indent}${brackets[1]}`;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text: string | number) => String(text).replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? mark);

function textBlock({ id, name, supersededBy, header, cases }: PluralRow): string {
  const title = `${id}  ${name}${supersededBy ? `, now ${supersededBy}` : ''}: ${counted(cases.length, 'form')}`;
  const lines = cases.map(({ category, examples }, index) => `  ${index}  ${category.padEnd(5)}  ${examples}\n`);
  return `${title}\n  ${header}\n${lines.join('')}`;
}

function htmlTable(rows: readonly PluralRow[]): string {
  const line = (tag: string, cells: string[]) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  const body = rows.map(({ id, name, formula, cases }) => {
    const items = cases.map((form) => `<li>${form.name}: ${form.examples}</li>`).join('');
    return `    ${line('td', [...[id, name, cases.length, formula].map(escaped), `<ol start="0">${items}</ol>`])}\n`;
  });
  const head = line('th', ['Locale', 'Name', 'Forms', 'Formula', 'Categories']);
  return `<table>\n  <thead>\n    ${head}\n  </thead>\n  <tbody>\n${body.join('')}  </tbody>\n</table>\n`;
}

function xmlElement({ header: _header, cases, ...fields }: PluralRow): string {
  const attributes = Object.entries({ ...fields, plurals: cases.length }).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escaped(value)}"`,
  );
  const categories = cases.map(({ name, examples }) => `    <category id="${name}" examples="${examples}"/>\n`);
  return `  <language${attributes.join('')}>\n${categories.join('')}  </language>\n`;
}

export const PLURAL_FORMATS = {
  text: (rows) => rows.map(textBlock).join('\n'),
  json: (rows) => `${JSON.stringify(asData(rows), null, 2)}\n`,
  po: (rows) => rows.map(({ id, header }) => `"Language: ${id}\\n"\n"Plural-Forms: ${header}\\n"\n`).join('\n'),
  html: htmlTable,
  xml: (rows) => `<?xml version="1.0" encoding="UTF-8"?>\n<languages>\n${rows.map(xmlElement).join('')}</languages>\n`,
  php: (rows) => `<?php\n\nreturn ${literal(asData(rows), '[]')};\n`,
  ruby: (rows) => `PLURAL_RULES = ${literal(asData(rows), '{}')}.freeze\n`,
} satisfies Record<string, (rows: readonly PluralRow[]) => string>;
