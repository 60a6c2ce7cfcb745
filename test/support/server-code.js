import { LIBRARIES } from '../../src/libraries/index.ts';
import { LANGUAGES } from '../../src/sources/index.ts';
import { extensionOf } from '../../src/support/paths.ts';
import { TextFile } from '../../src/support/text-file.ts';

const libraryOf = (id) => LIBRARIES.find((library) => library.id === id);

/** One file, as it is read for a library. */
export async function readFor(id, path, text) {
  const { families, interest } = libraryOf(id);
  const file = new TextFile(path, text);
  const language = families
    .flatMap((family) => LANGUAGES.filter((each) => each.family === family))
    .find(({ extensions, claims }) => extensions.includes(extensionOf(path)) && (claims?.(file) ?? true));
  const reading = await language?.read(file, interest);
  return reading && { ...reading, path, family: language.family };
}

/** The uses in these files, by a library that has adapted to them. */
export async function usesFor(id, files, namespaces = []) {
  const readings = await Promise.all(Object.entries(files).map(([path, text]) => readFor(id, path, text)));
  const project = {
    paths: Object.keys(files),
    readText: async (path) => files[path],
    packageJson: {},
    dependency: () => undefined,
    files: readings.filter(Boolean),
    namespaces,
  };
  const library = { ...libraryOf(id), ...(await libraryOf(id).adapt(project)) };
  return project.files.flatMap((file) => library.usesIn(file));
}

/** `domain:context|key`, after `?` if it is not certain and `…` if its scope is unseen; `*` is a hole. */
export function brief({ key, dynamic, certain, unseenScope, namespaces, context }) {
  const place = `${namespaces ? `${namespaces}:` : ''}${context === undefined ? '' : `${context}|`}`;
  const mark = unseenScope ? '…' : certain || dynamic ? '' : '?';
  return `${mark}${place}${key}${dynamic ? `*${dynamic.suffix}` : ''}`;
}

export const keysFor = async (...args) => (await usesFor(...args)).map(brief);

/** The names that the first use passes, then `...` if there may be more. */
export async function passedFor(...args) {
  const [{ passed }] = await usesFor(...args);
  return passed && [...passed.names, ...(passed.open ? ['...'] : [])];
}
