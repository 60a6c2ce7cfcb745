import type { ReadFailure } from '../../support/errors.ts';
import { extensionOf } from '../../support/paths.ts';
import { decodeUnicode } from '../encoding.ts';
import { parseJson } from '../json/parse.ts';
import type { CompiledFormat, CompiledTable } from '../model.ts';
import { conflictIn, Refusal } from '../refusal.ts';
import { readMo } from './mo.ts';
import { compiledTables } from './read-json.ts';

export type CompiledReading =
  { text: string; format: CompiledFormat; tables: CompiledTable[] } | { text: string; failure: ReadFailure };

/** Every shape has one of these, so most other JSON files are never parsed. */
const SIGN = /"(?:msgstr|translations|plural[-_]forms|p)"\s*:|""\s*:\s*\{/i;

export const isMoPath = (path: string): boolean => /\.g?mo$/i.test(path);

/** Undefined for a file that no gettext compiler wrote. */
export async function readCompiled(bytes: Buffer, path: string): Promise<CompiledReading | undefined> {
  if (isMoPath(path)) {
    const table = await readMo(bytes);
    return 'entries' in table ? { text: '', format: 'mo', tables: [table] } : { text: '', failure: table };
  }
  const text = decodeUnicode(bytes);
  const json = /^[cm]?js$/.test(extensionOf(path)) ? jsonInScript(text) : text;
  if (!SIGN.test(json)) return undefined;
  try {
    const compiled = compiledTables(parseJson(json, 'json'));
    return compiled && { text, ...compiled };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { text, failure: conflictIn(text) ?? error.failure };
  }
}

/** Stone can wrap its JSON in a script. What stands before it is blanked, so that offsets hold. */
function jsonInScript(text: string): string {
  const match = text.includes('stonejs-autoload-catalogs') ? /var catalog = (\{.*\});/.exec(text) : null;
  return match ? ' '.repeat(match.index + 'var catalog = '.length) + match[1] : '';
}
