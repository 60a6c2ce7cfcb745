import { posix } from 'node:path';
import type { PoEntry } from '../../catalogs/model.ts';
import { compareText, maxBy, unique } from '../../support/collections.ts';
import { folderOf } from '../../support/paths.ts';
import { filled, GNU_WIDTH } from './lines.ts';

/** Where the code uses a message. Tools differ in which line of a long call they name, so any of them is right. */
export interface Place {
  path: string;
  line: number;
  lastLine: number;
  column: number;
  /** Only a certain use is given a reference; any use keeps one. */
  certain: boolean;
}

/** What is known of the files that references name. Paths are from the repository's top. */
export interface Code {
  root: string;
  exists(path: string): boolean;
  /** Whether the file may use the message there in a way that we do not see. */
  mayHide(path: string, line: number | undefined, id: string): boolean;
}

interface Reference {
  written: string;
  path: string;
  line?: number;
  hasColumn: boolean;
}

/** GNU's tools put these marks round a name with spaces. */
const REFERENCE = /(?:\u2068[^\u2069]*\u2069|[^\s\u2068])+/g;

function referencesIn(lines: readonly string[]): Reference[] {
  return (lines.join(' ').match(REFERENCE) ?? []).map((written) => {
    const position = /:(\d+)(:\d+)?,?$/.exec(written);
    const path = written.slice(0, position?.index).replace(/[\u2068\u2069]/g, '');
    return {
      written,
      path: path.replaceAll('\\', '/'),
      line: position ? Number(position[1]) : undefined,
      hasColumn: !!position?.[2],
    };
  });
}

const SAMPLED_ENTRIES = 300;

/** Reads and writes the `#:` lines of one catalog, in the way that its own tool does. */
export class References {
  /** The folder that the paths start from. */
  readonly #base: string;
  readonly #prefix: string;
  readonly #detail: 'file' | 'line' | 'column';
  readonly #width: number;

  /** `examples` are entries that show the style. */
  constructor(
    catalogPath: string,
    examples: readonly PoEntry[],
    readonly code: Code,
  ) {
    const lists = examples
      .filter(({ references }) => references.length)
      .slice(0, SAMPLED_ENTRIES)
      .map(({ references }) => ({ lines: references.length, references: referencesIn(references) }));
    const all = lists.flatMap(({ references }) => references);
    const isUsual = (test: (reference: Reference) => boolean) => all.filter(test).length > all.length / 2;
    const folders = [code.root];
    for (let folder = catalogPath; folder; ) {
      folder = folderOf(folder);
      folders.push(folder);
    }
    const paths = unique(all.map(({ path }) => path));
    this.#base = maxBy(folders, (folder) => paths.filter((path) => code.exists(posix.join(folder, path))).length) ?? '';
    this.#prefix = isUsual(({ path }) => path.startsWith('./')) ? './' : '';
    this.#detail = isUsual(({ hasColumn }) => hasColumn)
      ? 'column'
      : isUsual(({ line }) => line === undefined)
        ? 'file'
        : 'line';
    this.#width = lists.some(({ lines, references }) => references.length > lines) ? GNU_WIDTH : 0;
  }

  /** The `#:` lines for a message, or undefined where those that it has are still right. */
  refreshed(lines: readonly string[], id: string, places: readonly Place[]): string[] | undefined {
    const old = referencesIn(lines).map((reference) => ({
      ...reference,
      path: posix.join(this.#base, reference.path),
    }));
    const covered = new Set<Place>();
    const kept = old.filter(({ written, path, line }) => {
      const named = places.filter(
        (place) => place.path === path && (line === undefined || (line >= place.line && line <= place.lastLine)),
      );
      for (const place of named) covered.add(place);
      const namesFile = /\.\w+(:\d+)*,?$/.test(written) && !written.includes('://');
      return named.length > 0 || !namesFile || this.code.mayHide(path, line, id);
    });
    const fresh = places.filter((place) => place.certain && !covered.has(place));
    if (kept.length === old.length && !fresh.length) return undefined;

    const paths = unique(old.map(({ path }) => path));
    const wasSorted = paths.every((path, index) => compareText(paths[index - 1] ?? path, path) <= 0);
    const rankOf = (path: string) => (wasSorted ? 0 : paths.includes(path) ? paths.indexOf(path) : paths.length);
    const added = new Map(fresh.map((place) => [this.#written(place), { ...place, written: this.#written(place) }]));
    const references = [...kept, ...added.values()].sort(
      (a, b) => rankOf(a.path) - rankOf(b.path) || compareText(a.path, b.path) || (a.line ?? 0) - (b.line ?? 0),
    );
    return filled(
      references.map(({ written }) => written),
      this.#width - '#: '.length,
      ' ',
    ).map((line) => `#: ${line}`);
  }

  #written({ path, line, column }: Place): string {
    const name = this.#prefix + posix.relative(`/${this.#base}`, `/${path}`).replace(/[\r\n]/g, ' ');
    const position = { file: '', line: `:${line}`, column: `:${line}:${column - 1}` }[this.#detail];
    return (/\s/.test(name) ? `\u2068${name}\u2069` : name) + position;
  }
}
