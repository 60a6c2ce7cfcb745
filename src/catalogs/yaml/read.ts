import { isUtf8 } from 'node:buffer';
import { COLLECTION_STYLE, EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { LIMITS } from '../../support/limits.ts';
import { notUtf8 } from '../encoding.ts';
import { asMerged, CopyBudget, withoutOverridden } from '../merging.ts';
import type { DataNode, Loader, Member } from '../model.ts';
import { Refusal, tooDeep } from '../refusal.ts';
import { type ParsedYaml, parseYaml } from './events.ts';
import { controlCharacter, symbolInBrackets, unknownAlias } from './faults.ts';
import { kindOfPlain } from './scalars.ts';

const ABSENT = -1;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what libyaml refuses
const NOT_PRINTABLE = /[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f]/;
const TEXT_TAG = /^(?:!|!!str|!str|!<tag:yaml.org,2002:str>)$/;

export function readYaml(bytes: Buffer, text: string, loader: Loader['yaml']): DataNode {
  if (loader === 'libyaml') {
    if (!isUtf8(bytes)) throw notUtf8(text.indexOf('\uFFFD'));
    const control = text.search(NOT_PRINTABLE);
    if (control !== -1) throw controlCharacter(text, control);
  }
  const root = new TreeBuilder(parseYaml(loader === 'libyaml' ? firstDocument(text) : text), loader).root();
  if (root.kind !== 'null') return root;
  if (loader === 'js-yaml') return { kind: 'group', members: [], offset: 0, end: 0 };
  throw new Refusal(
    0,
    'The file is empty, and Ruby’s i18n refuses a locale file with no keys.',
    'Write its locale in it, as in "de: {}", or delete it.',
  );
}

/** Ruby reads no further. */
function firstDocument(text: string): string {
  const content = text.search(/^(?!---|%)[ \t]*[^\s#]/m);
  const marker = /\n(?:---|\.\.\.)(?=\s|$)/g;
  marker.lastIndex = Math.max(0, content);
  const end = content === -1 ? undefined : marker.exec(text)?.index;
  return end === undefined ? text : text.slice(0, end + 1);
}

class TreeBuilder {
  private index = 0;
  /** Where the last scalar or alias ended, which is also where an empty value stands. */
  private end = 0;
  private openBrackets = 0;
  private readonly anchors = new Map<string, DataNode>();
  private readonly budget = new CopyBudget('aliases');

  constructor(
    private readonly parsed: ParsedYaml,
    private readonly loader: Loader['yaml'],
  ) {}

  root(): DataNode {
    const { events, source, inText } = this.parsed;
    this.index = 1;
    const root = this.node(0);
    if (events[this.index + 1]) {
      throw new Refusal(
        inText(source.indexOf('\n---', this.end - 1) + 1),
        'The file holds several YAML documents, and its loader takes only one.',
        'Delete the --- between them, or move each to a file of its own.',
      );
    }
    return root;
  }

  private closes(): boolean {
    const closes = (this.parsed.events[this.index]?.type ?? EVENT_ID.POP) === EVENT_ID.POP;
    if (closes) this.index++;
    return closes;
  }

  private node(depth: number): DataNode {
    const { events, source, inText } = this.parsed;
    const event = events[this.index++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) {
      return { kind: 'null', offset: 0, end: 0 };
    }
    const anchor = event.anchorStart === ABSENT ? undefined : source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const node = this.anchors.get(anchor ?? '');
      if (!node) throw unknownAlias(inText(event.anchorStart - 1), anchor ?? '');
      this.budget.spend(node, depth, inText(event.anchorStart - 1));
      this.end = event.anchorEnd;
      return node;
    }
    const node = event.type === EVENT_ID.SCALAR ? this.scalar(event) : this.collection(event, depth + 1);
    if (anchor !== undefined) this.anchors.set(anchor, node);
    return node;
  }

  private scalar(event: ScalarEvent): DataNode {
    const { source, inText } = this.parsed;
    const { style, valueStart, valueEnd, tagStart, tagEnd } = event;
    const quote = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED ? 1 : 0;
    const offset = inText(valueStart === ABSENT ? this.end : valueStart - quote);
    if (valueStart !== ABSENT) this.end = valueEnd + quote;
    const end = inText(this.end);
    const text = getScalarValue(source, event);
    if (tagStart !== ABSENT) {
      return TEXT_TAG.test(source.slice(tagStart, tagEnd))
        ? { kind: 'text', text, offset, end }
        : { kind: 'opaque', offset, end };
    }
    if (this.openBrackets && this.loader === 'libyaml' && !quote && text[0] === ':') throw symbolInBrackets(offset);
    const kind = style === SCALAR_STYLE.PLAIN ? kindOfPlain(text, this.loader) : 'text';
    return kind === 'text' ? { kind, text, offset, end } : { kind, offset, end };
  }

  private collection(event: Extract<Event, { start: number }>, depth: number): DataNode {
    const { source, inText } = this.parsed;
    const offset = inText(event.start);
    if (depth > LIMITS.catalogDepth) throw tooDeep(offset);
    this.end = event.start;
    const closer = event.style === COLLECTION_STYLE.FLOW && { '{': '}', '[': ']' }[source[event.start] ?? ''];
    if (closer) this.openBrackets++;
    const items: DataNode[] = [];
    const members = event.type === EVENT_ID.MAPPING ? this.members(depth) : undefined;
    while (!members && !this.closes()) items.push(this.node(depth));
    if (closer) this.openBrackets--;
    if (closer) this.end = Math.max(this.end, source.indexOf(closer, this.end) + 1);
    const end = inText(this.end);
    return members ? { kind: 'group', members, offset, end } : { kind: 'list', items, offset, end };
  }

  private members(depth: number): Member[] {
    const members: Member[] = [];
    let merges = false;
    while (!this.closes()) {
      const event = this.parsed.events[this.index];
      const key = this.node(depth);
      const isPlain = event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
      const name = this.nameOf(key, event);
      const value = this.node(depth);
      const merged = name === '<<' && isPlain ? mergedMembers(value) : undefined;
      if (merged) {
        merges = true;
        for (const member of merged) members.push(member);
      } else members.push({ name, offset: key.offset, value });
    }
    if (!merges) return members;
    // Ruby merges in the file's order, so a merge overrides the keys above it. Elsewhere it never overrides.
    if (this.loader === 'libyaml') return withoutOverridden(members);
    const defaults = members.filter((member) => member.merged).reverse();
    return withoutOverridden([...defaults, ...members.filter((member) => !member.merged)]);
  }

  /** A key is taken as it is written, be it `no` or `404`. Ruby's `:name` is `name`. */
  private nameOf(key: DataNode, event: Event | undefined): string {
    if (key.kind === 'text') return key.text;
    if (event?.type !== EVENT_ID.SCALAR) return `?${key.offset}`;
    const name = getScalarValue(this.parsed.source, event);
    return name[0] === ':' ? name.slice(1) : name;
  }
}

/** Of a list of groups, the first wins. */
function mergedMembers(value: DataNode): Member[] | undefined {
  const groups = value.kind === 'list' ? value.items.toReversed() : [value];
  if (!groups.every((group) => group.kind === 'group')) return undefined;
  return withoutOverridden(groups.flatMap((group) => asMerged(group.members)));
}
