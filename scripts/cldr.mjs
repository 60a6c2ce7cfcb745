// Writes src/locales/cldr.json from the CLDR packages. With --check, fails if the committed file differs.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const target = new URL('../src/locales/cldr.json', import.meta.url);
const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental;

function namesOf(kind, pattern) {
  const names = require(`cldr-localenames-full/main/en/${kind}.json`).main.en.localeDisplayNames[kind];
  return Object.fromEntries(Object.entries(names).filter(([id]) => pattern.test(id)));
}

/** Each distinct set of rules, without its samples, and the locales that have it. */
function pluralsOf(file, type) {
  const groups = {};
  for (const [locale, rules] of Object.entries(supplemental(file)[`plurals-type-${type}`])) {
    if (locale === 'und') continue;
    const text = Object.entries(rules)
      .map(([key, rule]) => `${key.replace('pluralRule-count-', '')}:${rule.split('@')[0].trim()}`)
      .join(';');
    groups[text] = groups[text] ? `${groups[text]} ${locale}` : locale;
  }
  return groups;
}

const languages = namesOf('languages', /^(?!und|mul|zxx)[a-z]{2,3}$/);

function aliasesOf(...reasons) {
  const aliases = Object.entries(supplemental('aliases').metadata.alias.languageAlias)
    .filter(([id, { _reason }]) => /^[a-z]{2,3}$/.test(id) && reasons.includes(_reason))
    .map(([id, { _replacement }]) => [id, _replacement]);
  return Object.fromEntries(aliases.filter(([, replacement]) => languages[replacement.split('-')[0]]));
}

/** The usual script of each language, and of a language in a region where it has another. */
function likelyScripts() {
  const likely = supplemental('likelySubtags').likelySubtags;
  const scriptOf = (id) => likely[id]?.split('-')[1];
  const regional = Object.keys(likely).filter((id) => {
    const [language, region = ''] = id.split('-');
    return languages[language] && /^[A-Z]{2}$/.test(region) && scriptOf(id) !== scriptOf(language);
  });
  const notLatin = Object.keys(languages).filter((id) => scriptOf(id) && scriptOf(id) !== 'Latn');
  return Object.fromEntries([...notLatin, ...regional].map((id) => [id, scriptOf(id)]));
}

const data = {
  version: require('cldr-core/package.json').version,
  cardinal: pluralsOf('plurals', 'cardinal'),
  ordinal: pluralsOf('ordinals', 'ordinal'),
  aliases: aliasesOf('deprecated', 'legacy', 'overlong', 'bibliographic'),
  macrolanguages: aliasesOf('macrolanguage'),
  likelyScripts: likelyScripts(),
  languages,
  scripts: namesOf('scripts', /^[A-Z][a-z]{3}$/),
  regions: namesOf('territories', /^([A-Z]{2}|\d{3})$/),
};
const text = `${JSON.stringify(data, null, 2)}\n`;

if (!process.argv.includes('--check')) writeFileSync(target, text);
else if (readFileSync(target, 'utf8') !== text) {
  console.error('src/locales/cldr.json is not what the CLDR packages give. Run: node scripts/cldr.mjs');
  process.exit(1);
}
