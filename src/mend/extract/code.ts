import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../facts/model.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Code } from '../po/references.ts';

export function codeOf(top: string, project: Project): Code {
  const sources = new Map(project.sources.map((source) => [source.file.path, source]));
  const onDisk = new Map<string, boolean>();
  const exists = (path: string) =>
    sources.has(path) || getOrCreate(onDisk, path, () => !path.startsWith('../') && existsSync(join(top, path)));
  return {
    root: project.root,
    exists,
    mayHide(path, line, id) {
      const source = sources.get(path);
      if (!source) return exists(path);
      if (source.failure) return true;
      const { file } = source;
      const text =
        line === undefined ? file.text : line <= file.positionOf(file.text.length).line ? file.lineText(line) : '';
      return ['"', "'", '`'].some((quote) => text.includes(quote + id + quote));
    },
  };
}
