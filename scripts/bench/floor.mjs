// The floor: parses each catalog and each script once, and checks nothing. Takes a file that lists their paths.
import { readFileSync } from 'node:fs';

const paths = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const load = (pattern, name) => (paths.some((path) => pattern.test(path)) ? import(name) : undefined);
const [babel, gettext, yaml] = await Promise.all([
  load(/\.[cm]?[jt]sx?$/, '@babel/parser'),
  load(/\.po$/, 'gettext-parser'),
  load(/\.ya?ml$/, 'js-yaml'),
]);

for (const path of paths) {
  const text = readFileSync(path, 'utf8');
  const plugins = [
    'decorators-legacy',
    /\.[cm]?tsx?$/.test(path) ? 'typescript' : 'flow',
    ...(path.endsWith('.ts') ? [] : ['jsx']),
  ];
  try {
    if (path.endsWith('.json')) JSON.parse(text);
    else if (path.endsWith('.po')) gettext.po.parse(text);
    else if (/\.ya?ml$/.test(path)) yaml.load(text);
    else babel.parse(text, { sourceType: 'module', errorRecovery: true, plugins });
  } catch {
    // A file that does not parse has cost its time all the same.
  }
}
