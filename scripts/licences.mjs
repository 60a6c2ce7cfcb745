import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Packages whose data is in the source, so that the bundler does not see them. */
const DATA_PACKAGES = ['node_modules/cldr-core', 'node_modules/cldr-localenames-full'];

/** The licence notices of every package that has a file among `inputs`. */
export function licenceNotices(root, inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set([...folders, ...DATA_PACKAGES])].map((folder) => {
    const read = (name) =>
      readFileSync(join(root, folder, name), 'utf8')
        .replaceAll('\r\n', '\n')
        .trim();
    const { name, version, license, author } = JSON.parse(read('package.json'));
    const files = readdirSync(join(root, folder)).filter((file) =>
      /^(?:licen[cs]e|copying|notice|third.?party)/i.test(file),
    );
    const declared = `Licence: ${license?.type ?? license ?? 'none declared'}. Author: ${author?.name ?? author ?? 'not named'}.`;
    return `${name} ${version}\n\n${files.sort().map(read).join('\n\n') || declared}`;
  });
  return `${[...new Set(notices)].sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
