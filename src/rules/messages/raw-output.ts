import type { Project, ResolvedUse } from '../../facts/model.ts';
import type { Source } from './readings.ts';

/** Django and Jinja never escape what their translation tags print. */
const TRANSLATION_TAG = /^(?:\{%-?\s*)?(?:block)?trans(?:late)?\s/;
const RAW_BEFORE =
  /(?:v-html=["']|\{@html|__html:|\.innerHTML ?=|<%==|\{\{\{|\braw[ (]|\b(?:mark_safe|format_html|Markup|htmlSafe)\()\s*$/;
const RAW_AFTER = /^\s*(?:\.html_safe|\| ?safe|\|> raw)\b/;

const LOOKED_AT = 60;

function printsRaw({ use: { offset, end }, file: { text } }: ResolvedUse): boolean {
  return (
    TRANSLATION_TAG.test(text.slice(offset, offset + LOOKED_AT)) ||
    RAW_BEFORE.test(text.slice(Math.max(0, offset - LOOKED_AT), offset)) ||
    RAW_AFTER.test(text.slice(end, end + LOOKED_AT))
  );
}

/** Whether every call of a message puts it into a page unescaped. */
export function isPrintedRaw(project: Project, source: Source): boolean {
  const { direct } = project.reachOf(source.message);
  return direct.length > 0 && direct.every(printsRaw);
}
