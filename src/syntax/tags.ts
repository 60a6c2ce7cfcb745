export interface Tag {
  name: string;
  kind: 'open' | 'close' | 'single';
  written: string;
  /** What stands between the name and the end of the tag. */
  attributes: string;
  /** It holds nothing, and so stands for what the code puts there. */
  empty: boolean;
  /** It needs a partner and has none. */
  loose: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Elements of running text that have no end tag. */
export const VOID_ELEMENTS = words('br hr img wbr');

/** Elements that may stand in running text with no harm. */
export const TEXT_ELEMENTS = words(
  'a abbr b bdi bdo big blockquote br center cite code dd del dfn div dl dt em font h1 h2 h3 h4 h5 h6 hr i img ins ' +
    'kbd li mark nobr ol p pre q rp rt ruby s samp small span strike strong sub sup tt u ul var wbr',
);

export const isNumbered = (name: string): boolean => /^\d+$/.test(name);

const TAG = /<(\/?)(\d+(?=\s*\/?>)|\p{L}[^\s<>/=]{0,200}(?=[\s/>]))([^<>]{0,2000})>/gu;

/** The tags of a text, and anything else between angle brackets that begins like one. */
export function tagsIn(text: string): Tag[] {
  const tags: Tag[] = [];
  const open: Tag[] = [];
  let previousEnd = -1;
  for (const { 0: written, 1: slash, 2: spelt = '', 3: rest = '', index } of text.matchAll(TAG)) {
    const name = TEXT_ELEMENTS.has(spelt.toLowerCase()) ? spelt.toLowerCase() : spelt;
    const closesItself = /(?:^|[\s"'])\/$/.test(rest);
    const isVoid = VOID_ELEMENTS.has(name);
    const kind = slash ? 'close' : closesItself || isVoid ? 'single' : 'open';
    const attributes = closesItself ? rest.slice(0, -1) : rest;
    const tag: Tag = { name, kind, written, attributes, empty: kind === 'single', loose: kind !== 'single' && !isVoid };
    if (kind === 'open') open.push(tag);
    if (tag.loose && kind === 'close') {
      const partner = takePartner(open, name);
      if (partner) {
        partner.loose = tag.loose = false;
        partner.empty = previousEnd === index && tags.at(-1) === partner;
      }
    }
    tags.push(tag);
    previousEnd = index + written.length;
  }
  return tags;
}

/** How many unclosed tags an end tag looks past, which keeps the search linear. */
const MOST_SKIPPED = 32;

function takePartner(open: Tag[], name: string): Tag | undefined {
  const at = open.slice(-MOST_SKIPPED).findLastIndex((tag) => tag.name === name);
  return at === -1 ? undefined : open.splice(Math.max(0, open.length - MOST_SKIPPED) + at)[0];
}

export interface Attributes {
  names: string[];
  /** The first attribute whose quotes a browser will not read as such. */
  misquoted?: string;
}

const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;

export function attributesOf(tag: Tag): Attributes {
  // A comma between two attributes does no harm.
  const found = [...tag.attributes.matchAll(ATTRIBUTE)].filter(([written]) => written !== ',');
  const isMisquoted = (value: string) => /^[“”„‟‘’‚«»‹›「＂`]/.test(value) || /^(["'])(?!.*\1$)/s.test(value);
  return {
    names: found.map(([, name = '']) => name.toLowerCase()),
    misquoted: found.find(([, , value = '']) => isMisquoted(value))?.[0],
  };
}
