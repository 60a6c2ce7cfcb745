import { catalogFolderOf } from '../../discovery/layouts.ts';
import { parseLocale } from '../../locales/ids.ts';
import type { Family, Span } from '../../sources/model.ts';
import { getOrCreate } from '../../support/collections.ts';
import { LIMITS } from '../../support/limits.ts';
import { extensionOf, folderOf, nameOf } from '../../support/paths.ts';
import type { FileMemo } from '../../tree/memo.ts';
import { decodeText, readOrFail, type Tree } from '../../tree/tree.ts';
import { hasReader, type ReadSource } from '../code/read-sources.ts';
import type { StringFinder } from './strings.ts';

/** A string that breaks off at a separator; a symbol or a property, but not of one word, which is too often chance. */
const KEY_PIECE =
  /["'`](?:[\w-]{1,40}:)?([\w.-]{2,200}[._])(?:[#$%]?\{|%s|["'`])|(?<![:\w]):([a-z\d]{1,80}_\w{1,200})|^[ \t]*([a-z\d]{1,80}_\w{1,200}):/gm;

/** Where a package names keys outside the calls that were understood. */
export class Mentions {
  /** Strings in parsed code, and values in data files. They count where a dynamic use could be handed them. */
  readonly strings = new Map<Family | 'data', Set<string>>();
  /** Named in a comment or a test. They always count. */
  readonly named = new Set<string>();
  /** Named in code that is not read. They always count, too. */
  readonly inUnreadCode = new Set<string>();
  /** The fixed starts of keys, and the ends of relative ones, in code that is not read. */
  readonly prefixes = new Set<string>();
  readonly endings = new Set<string>();
  /** The texts of files that do not parse. */
  readonly unparsed: string[] = [];
  #parsed: string[] = [];
  #pieces: Set<string> | undefined;

  /** What parsed code could make a key of. They count as `strings` do. */
  get pieces(): ReadonlySet<string> {
    const piecesIn = (text: string) =>
      [...text.matchAll(KEY_PIECE)].map(([, start, symbol, name]) => start ?? symbol ?? name ?? '');
    this.#pieces ??= new Set(this.#parsed.flatMap(piecesIn));
    return this.#pieces;
  }

  /** `called` are the keys that the file's own calls account for. */
  addSource(
    { file, family, reading }: ReadSource,
    called: ReadonlySet<string> | undefined,
    finder: StringFinder,
  ): void {
    const { text } = file;
    if (reading?.failure) {
      this.unparsed.push(text);
      this.addUnread(text, finder);
      return;
    }
    const strings = getOrCreate(this.strings, family, () => new Set());
    const comments = reading?.comments.toSorted((a, b) => a.offset - b.offset);
    this.#parsed.push(text);
    if (family !== 'python') this.#addBlocks(text, finder);
    finder.scan(text, (string, offset) => {
      if (comments ? isInside(comments, offset) : looksCommented(text, offset)) this.named.add(string);
      else if (!called?.has(string)) strings.add(string);
    });
    for (const { offset, end } of comments ?? [])
      finder.scanWords(text.slice(offset, end), (word) => this.named.add(word));
  }

  addUnread(text: string, finder: StringFinder): void {
    finder.scan(text, (string) => this.inUnreadCode.add(string));
    // A long text is written as several strings, one on each line.
    const joined = text.replace(/"[ +\\]{0,4}\r?\n[\s+]{0,200}"/g, '');
    if (joined !== text) finder.scan(joined, (string) => this.inUnreadCode.add(string));
    finder.scanWords(text, (word) => this.inUnreadCode.add(word));
    for (const [, group, key = ''] of text.matchAll(/"([\w-]{1,40}):((?:[^"\\\n]|\\"){1,500})"/g))
      this.inUnreadCode.add(`${group}.${key.replaceAll('\\"', '"')}`);
    this.#addBlocks(text, finder);
    for (const [, prefix = ''] of text.matchAll(
      /["'`](?:[\w-]{1,40}:)?([\w.-]{2,200}[._])(?:[#$]?\{|%[s@(]|["'] ?[+~.|])/g,
    ))
      this.prefixes.add(prefix);
    // A group's whole path, kept in a variable for keys to be added to it.
    for (const [, group] of text.matchAll(/["'`]([\w-]{1,80}(?:\.[\w-]{1,80}){1,10})\.?["'`]/g))
      this.prefixes.add(`${group}.`);
    for (const [, scope] of text.matchAll(/\bscope(?::| =>) *["':]([\w.]{1,200})/g)) this.prefixes.add(`${scope}.`);
    for (const [, ending = ''] of text.matchAll(/\bt[( ]["':](\.?[\w.]{1,200})/g))
      this.endings.add(ending.replace(/^\./, ''));
  }

  /** Twig and Nunjucks write a message between two tags, with no quotes. */
  #addBlocks(text: string, finder: StringFinder): void {
    for (const [, block = ''] of text.matchAll(/\{%-? ?trans ?-?%\}([^{]{1,2000})\{%/g))
      if (finder.wanted.has(block.trim())) this.inUnreadCode.add(block.trim());
  }

  addTest(text: string, finder: StringFinder): void {
    finder.scan(text, (string) => this.named.add(string));
  }

  addData(text: string, finder: StringFinder): void {
    const strings = getOrCreate(this.strings, 'data', () => new Set());
    finder.scan(text, (string, _, end) => text[end + 1] === ':' || strings.add(string));
    for (const [, value = ''] of text.matchAll(/[:-] ([\w.-]{1,200})$/gm))
      if (finder.wanted.has(value)) strings.add(value);
  }
}

function isInside(spans: readonly Span[], offset: number): boolean {
  let low = 0;
  for (let high = spans.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return (spans[low]?.offset ?? Number.POSITIVE_INFINITY) <= offset;
}

const looksCommented = (text: string, offset: number) =>
  /(?:^|\s)(?:\/\/|\/?\*|#|<!--)/.test(
    text
      .slice(Math.max(0, offset - 200), offset)
      .split('\n')
      .at(-1) ?? '',
  );

const UNREAD_CODE = new Set(
  `as c cc cjsx clj cljc cljs coffee cpp cs cshtml cxx dart ejs elm emblem ftl glade go groovy h haml hpp hs jade java jbuilder jsp kt
  liquid lua m marko ml mm mustache njk pl pm pug qml rabl rake razor re res riot rs scala sh slim spt swift tcl tmpl twig ui vala vb xaml xhtml xslt`.split(
    /\s+/,
  ),
);
const DATA = new Set(['json', 'json5', 'jsonc', 'yaml', 'yml', 'toml', 'xml']);

/** How a file that was not parsed is searched, if at all. Copies of catalogs name every key, and so tell nothing. */
export function kindOfUnparsed(path: string): 'code' | 'data' | undefined {
  const extension = extensionOf(path);
  if (UNREAD_CODE.has(extension) || (hasReader(path) && !/^(?:md|markdown|txt)$/.test(extension))) return 'code';
  const isCopy =
    catalogFolderOf(folderOf(path)) !== undefined ||
    /lock|^(?:default)?messages\./i.test(nameOf(path)) ||
    parseLocale(nameOf(path).split('.')[0] ?? '')?.known;
  return DATA.has(extension) && !isCopy ? 'data' : undefined;
}

export function readUnparsed(tree: Tree, memo: FileMemo<string>, path: string): Promise<string> {
  return memo.get(tree, path, '', async () => {
    const bytes = await readOrFail(tree, path, LIMITS.catalogBytes);
    return Buffer.isBuffer(bytes) ? decodeText(bytes) : '';
  });
}
