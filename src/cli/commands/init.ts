import { resolve } from 'node:path';
import { initialize } from '../../mend/init.ts';
import { printable } from '../../render/printable.ts';
import { defineCommand, EXIT } from '../command.ts';
import { print } from '../terminal.ts';

export const command = defineCommand({
  operands: '[dir]',
  description:
    'Says which libraries and catalogs it detects, and writes a GitHub workflow and a short configuration. ' +
    'It asks nothing.',
  flags: { force: { help: 'Overwrite the workflow and the configuration if they exist' } },
  async run([directory = '.'], { force = false }) {
    const lines = await initialize(resolve(directory), force);
    print(`${lines.map(printable).join('\n')}\n`);
    return EXIT.passed;
  },
});
