// Each fault takes an entry of a translation, and gives a plant, or nothing where it is not sure to break something.
// A plant has `edits` (the lines `first` to `last`, from 0, become `lines`), the `rules` that may report it, and the
// `places` where they may.

const PLACEHOLDER = /\{\{ ?\w+ ?\}\}|%\{\w+\}|%\(\w+\)[sd]|(?<![{$])\{\w+\}|%[1-9](?![\w$.])|%[sd](?![a-z])/g;
const ICU_CHOICE = /,\s*(?:plural|select|selectordinal)\s*,/;
const ICU_BRANCH = /(?:[,}]\s*[\w=]+\s*)\{\w+\}/g;
const FORM_SUFFIX = /[._](zero|one|two|few|many|other|plural|\d)$/;
const MANGLINGS = [
  [/^\{\{(.*)\}\}$/, ['{$1}', '{{$1}', '{ {$1}}']],
  [/^%\{(.*)\}$/, ['% {$1}', '$${$1}', '%{$1']],
  [/^%\((.*)\)(.)$/, ['($1)$2', '%[$1]$2']],
  [/^\{(.*)\}$/, ['[$1]', '{$1', '($1)']],
  [/^%(\d)$/, ['% $1', '$1%']],
  [/^%(.)$/, ['$$$1']],
];

const placeholdersOf = (text) => (ICU_CHOICE.test(text) ? text.replace(ICU_BRANCH, '') : text).match(PLACEHOLDER) ?? [];
const isPlural = ({ key, source, msgid_plural }) =>
  msgid_plural || FORM_SUFFIX.test(key) || ICU_CHOICE.test(source) || source.includes('|');

const plantAt = ({ path }, edit, lines, rules, severity = 'error') => ({
  edits: [{ path, ...edit }],
  places: lines.map((line) => `${path}:${line + 1}`),
  rules: Object.fromEntries(rules.map((rule) => [rule, severity])),
});

const retyped = ({ first, last, before, after }, text) => ({ first, last, lines: [before + text + after] });
const reworded = (catalog, form, text, ...expectation) =>
  plantAt(catalog, retyped(form, text), [form.first], ...expectation);

/** A placeholder that the source and the first form both hold, once, in a form that some number reaches. */
function sharedPlaceholder({ categories }, { key, source, forms: [{ text }] }, random) {
  const category = FORM_SUFFIX.exec(key)?.[1];
  if (category && !categories.includes(category)) return undefined;
  const isSole = (name) => [source, text].every((whole) => whole.split(name).length === 2);
  return random.pick(placeholdersOf(source).filter((name) => isSole(name) && placeholdersOf(text).includes(name)));
}

const placeholderFault = (rules, replacementOf) => (catalog, entry, random) => {
  const [form] = entry.forms;
  const name = sharedPlaceholder(catalog, entry, random);
  const replacement = name && replacementOf(name, entry, random);
  if (!replacement) return undefined;
  const text = form.text.replace(name, () => replacement);
  const breaksYaml = !form.quote && /^\W/.test(text) && text[0] !== form.text[0];
  return breaksYaml ? undefined : reworded(catalog, form, text, rules);
};

const renamedPlaceholder = placeholderFault(['placeholder-mismatch'], (name) =>
  /^%[sd]$/.test(name) ? undefined : name.replace(/\w+/, (word) => (/^\d+$/.test(word) ? '9' : `${word}o`)),
);

// A form of a plural may spell out its number.
const droppedPlaceholder = placeholderFault(['placeholder-mismatch'], (_, entry) => !isPlural(entry) && 'xyz');

const mangledPlaceholder = placeholderFault(['placeholder-mismatch', 'message-syntax'], (name, entry, random) => {
  const [pattern, manglings] = MANGLINGS.find(([shape]) => shape.test(name));
  return !isPlural(entry) && name.replace(pattern, random.pick(manglings));
});

function brokenTag(catalog, { source, forms: [form] }, random) {
  const [, name] = /<(\w+)[^<>]*>.*<\/\1>/.exec(form.text) ?? [];
  if (!name || !source.includes(`</${name}>`) || /^(?:p|li)$/.test(name)) return undefined;
  const text = form.text.replace(`</${name}>`, random.pick([`<${name}>`, `</${name}x>`, `/${name}>`]));
  return reworded(catalog, form, text, ['markup-mismatch', 'message-syntax']);
}

/** The copy comes first, so that the value which wins is the sound one. */
function duplicateKey(catalog, entry, random) {
  const { format, lines, entries } = catalog;
  const { first } = random.pick(entries.filter((other) => other.group === entry.group && other.first <= entry.first));
  const [{ before, after }] = entry.forms;
  const copy =
    format === 'po'
      ? [...lines.slice(entry.first, entry.last + 1), '']
      : [`${before}xyz${format === 'json' ? after.replace(/^",?/, '",') : after}`];
  const second = (entry.msgid ?? entry).first + copy.length;
  return plantAt(catalog, { first, last: first - 1, lines: copy }, [second], ['duplicate-key']);
}

function lostPoForm(catalog, { forms }, random) {
  const declared = Number(/nplurals\s*=\s*(\d)/.exec(catalog.lines.slice(0, 200).join())?.[1]);
  if (forms.length < 2 || forms.length !== declared || declared !== catalog.categories.length) return undefined;
  const form = forms.at(-1);
  return random.pick([
    reworded(catalog, form, '', ['plural-forms']),
    plantAt(catalog, { first: form.first, last: form.last, lines: [] }, [forms[0].first], ['plural-forms']),
  ]);
}

function lostBranch(catalog, { forms: [form] }, random) {
  const category = random.pick(catalog.categories.filter((name) => name !== 'other'));
  const branch = new RegExp(String.raw`(?<=[\s,}])${category} ?\{(?:[^{}]|\{[^{}]*\})*\} ?`);
  if (!category || !branch.test(form.text) || /=\d|ordinal/.test(form.text)) return undefined;
  return reworded(catalog, form, form.text.replace(branch, ''), ['plural-categories'], 'warning');
}

function lostKeyedForm(catalog, { key, first }) {
  const [suffix, category] = FORM_SUFFIX.exec(key) ?? [];
  const isNeeded = category === 'plural' ? catalog.categories.length === 2 : catalog.categories.includes(category);
  if (!isNeeded || category === 'other' || (catalog.format === 'json' && !/,\s*$/.test(catalog.lines[first])))
    return undefined;
  const stem = key.slice(0, -suffix.length);
  const kept = catalog.entries.filter((other) => other.key !== key && other.key.replace(FORM_SUFFIX, '') === stem);
  if (!kept.some((other) => other.key === stem || other.key.endsWith('other'))) return undefined;
  const firstForm = kept[0].first - Number(kept[0].first > first);
  return plantAt(catalog, { first, last: first, lines: [] }, [firstForm], ['plural-categories'], 'warning');
}

function lostPluralForm(catalog, entry, random) {
  if (entry.msgid_plural) return lostPoForm(catalog, entry, random);
  if (ICU_CHOICE.test(entry.forms[0].text)) return lostBranch(catalog, entry, random);
  return catalog.format === 'po' ? undefined : lostKeyedForm(catalog, entry);
}

function messageSyntax(catalog, { source, forms: [form] }, random) {
  if (!ICU_CHOICE.test(source) || !/,\s*plural\s*,/.test(form.text)) return undefined;
  const text = random.pick([form.text.replace(/\}(?=[^}]*$)/, ''), form.text.replace(/(,\s*plural\s*),/, '$1')]);
  return reworded(catalog, form, text, ['message-syntax']);
}

function fileSyntax(catalog, { forms: [form] }, random) {
  const { before, text, after, quote, first, last } = form;
  const broken = (line, lines = [first]) => plantAt(catalog, { first, last, lines: [line] }, lines, ['parse-error']);
  const plants = [broken(quote ? `${before}x${quote}x ${text}${after}` : `${before}x: ${text}${after}`)];
  if (catalog.format !== 'yaml') plants.push(broken(before + text + after.slice(1)));
  if (catalog.format === 'yaml') plants.push(broken(`\t${before}${text}${after}`));
  if (catalog.format === 'po') plants.push(broken(before.replace('msgstr', 'msgtsr') + text + after));
  // A comma is missing between two lines, so either is right.
  if (after.includes(',')) plants.push(broken(before + text + after.replace(',', ''), [first, first + 1]));
  return random.pick(plants);
}

/** Draws a catalog, then an entry of it, until the fault fits. */
const inTranslation = (fault) => (ground, random) => {
  for (const file of random.shuffled(ground.translations)) {
    const catalog = ground.open(file);
    for (const entry of random.shuffled(ground.soundEntries(catalog))) {
      const plant = fault(catalog, entry, random);
      if (plant) return plant;
    }
  }
  return undefined;
};

export const TRANSLATION_FAULTS = {
  'renamed placeholder': inTranslation(renamedPlaceholder),
  'dropped placeholder': inTranslation(droppedPlaceholder),
  'mangled placeholder': inTranslation(mangledPlaceholder),
  'broken tag': inTranslation(brokenTag),
  'duplicate key': inTranslation(duplicateKey),
  'lost plural form': inTranslation(lostPluralForm),
  'file syntax': inTranslation(fileSyntax),
  'message syntax': inTranslation(messageSyntax),
};
