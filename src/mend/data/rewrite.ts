import { readCatalog } from '../../catalogs/index.ts';
import type { CatalogFormat, Loader } from '../../catalogs/model.ts';
import { CannotMend } from '../plan.ts';
import { applyEdits, lineEndOf } from '../text-edits.ts';
import { DataEdits } from './edits.ts';
import { jsonEdits } from './json.ts';
import { yamlEdits } from './yaml.ts';

export interface DataFile {
  path: string;
  text: string;
  format: CatalogFormat;
  loader: Loader;
}

function edited({ text, format }: DataFile, edits: DataEdits): string {
  if (format !== 'yaml') {
    const space = /^\{"[^"]*":\S/.test(text) ? '' : ' ';
    return applyEdits(
      text,
      edits.groups.flatMap((group) => jsonEdits(text, group, space)),
    );
  }
  if (text === '' || text.endsWith('\n')) return applyEdits(text, yamlEdits(text, edits.groups));
  const whole = text + lineEndOf(text);
  return applyEdits(whole, yamlEdits(whole, edits.groups)).replace(/\r?\n$/, '');
}

/** The file's text with the edits made. It is read back, and refused unless it holds exactly what was meant. */
export async function rewritten(file: DataFile, edits: DataEdits): Promise<string> {
  const text = edited(file, edits);
  const { content } = await readCatalog(Buffer.from(text), file.format, file.loader, file.path);
  if (content.kind === 'data' && new DataEdits(content.root).outcome() === edits.outcome()) return text;
  throw new CannotMend(
    file.path,
    'It cannot be edited safely, as when an alias refers to what changes. Edit it by hand.',
  );
}
