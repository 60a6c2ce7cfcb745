import { resolve } from 'node:path';
import { diffOf } from '../../mend/diff.ts';
import { accountOf } from '../../mend/extract/account.ts';
import { planExtraction } from '../../mend/extract/index.ts';
import { writeWithin } from '../../mend/files.ts';
import { DEFAULT_THRESHOLD } from '../../mend/near.ts';
import { shownPath } from '../../mend/plan.ts';
import { printable, printableLines } from '../../render/printable.ts';
import { defineCommand, EXIT } from '../command.ts';
import { reportRefusals } from '../refusals.ts';
import { print, showProgress } from '../terminal.ts';

export const command = defineCommand({
  operands: '[dir]',
  description:
    'Brings the catalogs up to date with the code: adds new messages, and in PO files refreshes references and ' +
    'makes gone messages obsolete. Entries that did not change keep their bytes.',
  flags: {
    languages: { value: 'a,b', help: 'Start catalogs for these locales' },
    'no-fuzzy': { help: 'Never give a new message the translation of a near one' },
    'fuzzy-threshold': {
      value: 'N',
      range: [0, 1],
      help: `How similar a near message must be; ${DEFAULT_THRESHOLD} by default`,
    },
    prune: { help: 'Remove orphans, extra keys and obsolete entries, and list them' },
    'dry-run': { help: 'Show the change as a diff, and write nothing' },
    check: { help: 'Write nothing, and exit with 1 if something would change' },
  },
  async run([directory = '.'], values) {
    const extraction = await planExtraction({
      directory: resolve(directory),
      languages: values.languages?.split(/[\s,]+/).filter(Boolean),
      fuzzyThreshold: values['no-fuzzy'] ? undefined : (values['fuzzy-threshold'] ?? DEFAULT_THRESHOLD),
      prune: values.prune,
      progress: showProgress,
    });
    const writes = !values['dry-run'] && !values.check;
    for (const change of extraction.changes) {
      if (writes) writeWithin(extraction.top, change.path, change.bytes);
      if (!values['dry-run']) continue;
      const diff = diffOf(change, shownPath(extraction.directory, change.path));
      print(`${diff.replaceAll('\r\n', '\n').split('\t').map(printableLines).join('\t')}\n`);
    }
    print(`${accountOf(extraction, writes).map(printable).join('\n')}\n`);
    const exit = reportRefusals(extraction.directory, extraction.refusals);
    return exit === EXIT.passed && values.check && extraction.changes.length ? EXIT.failed : exit;
  },
});
