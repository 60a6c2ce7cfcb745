import { LIBRARIES } from '../../src/libraries/index.ts';
import { javascript } from '../../src/sources/javascript/index.ts';
import { TextFile } from '../../src/support/text-file.ts';

/** The library as a project of these files adapts it, and the uses that it finds in `code`. */
export async function readWith(id, code, { files = {}, dependencies = {}, namespaces = [] } = {}) {
  const base = LIBRARIES.find((library) => library.id === id);
  const texts = { 'src/code.tsx': code, ...files };
  const read = [];
  for (const [path, text] of Object.entries(texts)) {
    const reading = /\.[jt]sx?$/.test(path)
      ? await javascript.read(new TextFile(path, text), base.interest)
      : undefined;
    if (reading?.failure) throw new Error(reading.failure.reason);
    read.push({ path, family: 'javascript', calls: reading?.calls ?? [] });
  }
  const project = {
    paths: Object.keys(texts),
    readText: async (path) => texts[path],
    packageJson: {},
    dependency: (name) => dependencies[name],
    files: read,
    namespaces,
  };
  const library = { ...base, ...(await base.adapt?.(project)) };
  return { library, uses: library.usesIn(read[0]) };
}

/** A use in short: `namespace:key`, with `*` for a hole, `?` after a possible one, and `~` before an unseen scope. */
export function brief({ key, namespaces, dynamic, certain, unseenScope }) {
  const place = `${unseenScope ? '~' : ''}${namespaces ? `${namespaces.join(',')}:` : ''}${key}`;
  return dynamic ? `${place}*${dynamic.suffix}` : `${place}${certain ? '' : '?'}`;
}

export const keysWith = async (id, code, project) => (await readWith(id, code, project)).uses.map(brief);
