import type {
  CallExpression,
  ConditionalExpression,
  JSXElement,
  JSXFragment,
  Node,
  OptionalCallExpression,
} from '@babel/types';
import { holdsNoProse, isShownAttribute } from '../markup.ts';
import type { LiteralText } from '../model.ts';
import { dottedName, endOf, isCall, renderedJsxText, startOf, summandsOf, unwrap, writtenName } from './nodes.ts';
import type { Site } from './walker.ts';

export type Literal = Pick<LiteralText, 'text' | 'offset' | 'image'>;

/** Stands for a value inside a text. */
const HOLE = '…';

function isTranslation(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  return isCall(node) && /(?:^|\.)(?:\$?t|_|gettext|formatMessage)$/.test(dottedName(node.callee) ?? '');
}

/** The texts that an expression can come to, as far as they are written in it. */
export function literalsIn(wrapped: Node): Literal[] {
  const node = unwrap(wrapped);
  const offset = startOf(node);
  switch (node.type) {
    case 'StringLiteral':
      return [{ text: node.value, offset }];
    case 'TemplateLiteral':
      return [{ text: node.quasis.map(({ value }) => value.cooked ?? value.raw).join(HOLE), offset }];
    case 'BinaryExpression': {
      if (node.operator !== '+') return [];
      const pieces = summandsOf(node).map((summand) => literalsIn(summand));
      return [{ text: pieces.map((piece) => (piece.length === 1 ? piece[0]?.text : HOLE)).join(''), offset }];
    }
    case 'ConditionalExpression':
      // A choice by locale has a rule of its own.
      return comparesLocale(node.test) ? [] : [...literalsIn(node.consequent), ...literalsIn(node.alternate)];
    case 'LogicalExpression':
      // A translation is never empty, so what stands in for one is never shown.
      if (node.operator !== '&&' && isTranslation(node.left)) return [];
      return node.operator === '&&' ? literalsIn(node.right) : [...literalsIn(node.left), ...literalsIn(node.right)];
    default:
      return [];
  }
}

const TRANSLATING_ELEMENT = /(?:^|\.)(?:Trans|Translate|T|Localized|FormattedMessage|Interpolate|fbt)$/;

/** Components, whose text the message replaces, and the branches of a plural. What values hold is shown as it is. */
const PART_OF_MESSAGE = /^(?:components|zero|one|two|few|many|other|_\w+)$/;

/** `translates` tells whether a library gives an element a meaning. */
export function textsAt(sites: readonly Site[], translates: (site: Site) => boolean): LiteralText[] {
  const texts: LiteralText[] = [];
  const add = (place: LiteralText['place'], literals: Literal[], name?: string) => {
    for (const literal of literals) texts.push({ place, ...literal, ...(name !== undefined && { name }) });
  };
  let technicalUntil = -1;
  const translated: { offset: number; end: number }[] = [];

  for (const site of sites) {
    const { node } = site;
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      const offset = startOf(node);
      if (offset < technicalUntil) continue;
      if (node.type === 'JSXElement') {
        const tag = dottedName(node.openingElement.name) ?? '';
        const attributes = attributesOf(node);
        const literalOf = (name: string) => literalsIn(attributes.get(name) ?? node)[0]?.text;
        const isTranslating = TRANSLATING_ELEMENT.test(tag) || (!/Provider$|Context\b/.test(tag) && translates(site));
        if (!isTranslating && literalOf('translate') !== 'no')
          for (const [name, value] of attributes)
            if (isShownAttribute(name)) {
              const image = name === 'alt' ? literalOf('src') : undefined;
              add(
                'jsx-attribute',
                literalsIn(value).map((literal) => (image ? { ...literal, image } : literal)),
                name,
              );
            }
        if (holdsNoProse(tag, literalOf)) {
          technicalUntil = endOf(node);
          continue;
        }
        if (isTranslating) {
          translated.push({ offset: endOf(node.openingElement), end: endOf(node) });
          for (const [name, value] of [...attributes].reverse())
            if (PART_OF_MESSAGE.test(name)) translated.push({ offset: startOf(value), end: endOf(value) });
          continue;
        }
      }
      while ((translated.at(-1)?.end ?? Infinity) <= offset) translated.pop();
      if (!translated.some((span) => span.offset <= offset && offset < span.end)) add('jsx-text', childTextsOf(node));
    } else if (node.type === 'ConditionalExpression') add('locale-ternary', localeBranchesOf(node));
    else if (isCall(node)) add('toast', toastTextsOf(node));
    else if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init) {
      const init = unwrap(node.init);
      if (init.type === 'StringLiteral' || (init.type === 'TemplateLiteral' && init.expressions.length === 0))
        add('variable', literalsIn(init), node.id.name);
    }
  }
  return texts;
}

function attributesOf({ openingElement }: JSXElement): Map<string, Node> {
  const attributes = new Map<string, Node>();
  for (const attribute of openingElement.attributes)
    if (attribute.type === 'JSXAttribute' && attribute.value)
      attributes.set(dottedName(attribute.name) ?? '', attribute.value);
  return attributes;
}

function childTextsOf({ children }: JSXElement | JSXFragment): Literal[] {
  return children.flatMap((child) => {
    if (child.type !== 'JSXText') return literalsIn(child);
    if (child.value.trim() === '') return [];
    const indent = String(child.extra?.raw ?? child.value).search(/\S/);
    return [{ text: renderedJsxText(child.value).trim(), offset: startOf(child) + indent }];
  });
}

const LOCALE_NAME =
  /(?:(?:^|[._$])(?:locale|lang|language|lng)|Locale|Lang|Language|Lng)(?:_code|Code)?(?:\.value|\.code)?$/;
const LOCALE_TAG = /^[a-z]{2,3}(?:[-_][A-Za-z\d]{2,4})*$/;

function comparesLocale(wrapped: Node): boolean {
  const test = unwrap(wrapped);
  const isLocale = (node: Node) => LOCALE_NAME.test(dottedName(isCall(node) ? node.callee : node) ?? '');
  const isTag = (node: Node | undefined) => node?.type === 'StringLiteral' && LOCALE_TAG.test(node.value);
  if (test.type === 'UnaryExpression') return test.operator === '!' && comparesLocale(test.argument);
  if (test.type === 'LogicalExpression') return comparesLocale(test.left) || comparesLocale(test.right);
  if (isCall(test))
    return (
      /(?:locale|lang|language|lng)\.(?:value\.)?startsWith$/i.test(dottedName(test.callee) ?? '') &&
      isTag(test.arguments[0])
    );
  if (test.type !== 'BinaryExpression' || !/^[=!]==?$/.test(test.operator)) return false;
  return (isTag(test.right) && isLocale(test.left)) || (isTag(test.left) && isLocale(test.right));
}

/** Every branch is given at the conditional's own offset, so that a rule can report it once. */
function localeBranchesOf(node: ConditionalExpression): Literal[] {
  if (!comparesLocale(node.test)) return [];
  const branches = [...literalsIn(node.consequent), ...literalsIn(node.alternate)];
  return branches.some(({ text }) => text === '') ? [] : branches.map(({ text }) => ({ text, offset: startOf(node) }));
}

const TOAST =
  /(?:^|\.)\$?toast(?:er|r)?(?:\.(?:success|error|warning|warn|info|loading|promise|custom|message|show|add|open|danger|dark))?$/i;
const TOAST_FIELDS = new Set([
  'title',
  'description',
  'message',
  'text',
  'summary',
  'detail',
  'loading',
  'pending',
  'success',
  'error',
]);

function toastTextsOf({ callee, arguments: args }: CallExpression | OptionalCallExpression): Literal[] {
  if (args.length === 0 || !TOAST.test(dottedName(callee) ?? '')) return [];
  return args.flatMap((argument, index) => {
    if (argument.type !== 'ObjectExpression') return index === 0 ? literalsIn(argument) : [];
    return argument.properties.flatMap((field) =>
      field.type === 'ObjectProperty' && TOAST_FIELDS.has(writtenName(field.key, field.computed) ?? '')
        ? literalsIn(field.value)
        : [],
    );
  });
}
