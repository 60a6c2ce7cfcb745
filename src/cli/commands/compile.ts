import { join, relative, resolve } from 'node:path';
import { planCompilation } from '../../mend/compile/index.ts';
import { writeWithin } from '../../mend/files.ts';
import { shownPath } from '../../mend/plan.ts';
import { printable } from '../../render/printable.ts';
import { counted } from '../../support/wording.ts';
import { defineCommand } from '../command.ts';
import { reportRefusals } from '../refusals.ts';
import { print } from '../terminal.ts';

export const command = defineCommand({
  operands: '[dir]',
  description:
    "Compiles each locale's PO file to MO, or to the JSON that the project's library loads. " +
    'A committed compiled file is replaced where it lies. Any other goes where the "compiled" setting says, ' +
    "else where the other locales' are, else beside its PO file.",
  flags: {
    format: { choices: ['mo', 'json'], help: 'What to write; by default, what the project loads' },
    out: { value: 'DIR', help: 'Write under DIR, laid out as the catalogs are' },
    pretty: { help: 'Indent JSON' },
    'dry-run': { help: 'Say what would be written, and write nothing' },
  },
  async run([folder = '.'], { format, out, pretty, 'dry-run': isDry }) {
    const options = { directory: resolve(folder), format, out: out && resolve(out), pretty };
    const { directory, home, files, refusals } = await planCompilation(options);
    const changed = files.flatMap(({ bytes, ...file }) => (bytes ? { ...file, bytes } : []));
    for (const { path, bytes, messages } of changed) {
      if (!isDry) writeWithin(home, path, bytes);
      const name = out ? relative('.', join(home, path)) : shownPath(directory, path);
      print(`${printable(name)}: ${counted(messages, 'message')}\n`);
    }
    const written = `${counted(changed.length, 'file')} ${isDry ? 'would be written' : 'written'}`;
    print(`${written}, ${files.length - changed.length} up to date.\n`);
    return reportRefusals(directory, refusals);
  },
});
