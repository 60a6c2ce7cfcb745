import { resolve } from 'node:path';
import { FAIL_ON } from '../../config/settings.ts';
import { printableJson } from '../../render/printable.ts';
import type { Report } from '../../report/model.ts';
import { defineCommand, EXIT, type Values } from '../command.ts';
import { log, print, showProgress } from '../terminal.ts';

const flags = {
  base: { value: 'REF', help: 'Compare with the merge base of REF and HEAD, so that old findings fail no gate' },
  config: { value: 'FILE', help: 'Read the settings from FILE' },
  format: { choices: ['text', 'json', 'markdown', 'html', 'sarif'], help: 'What to print; text by default' },
  output: { value: 'FILE', help: 'Write to FILE in place of stdout' },
  'report-dir': { value: 'DIR', help: 'Also write report.json and report.html to DIR' },
  from: { value: 'FILE', help: 'Check nothing, and show a saved report.json' },
  'fail-on': { value: 'WHAT', choices: FAIL_ON, help: 'The findings that fail the run; new-errors by default' },
  'min-score': { value: 'N', range: [0, 100], help: 'The lowest score that passes; 70 by default' },
  strict: { help: 'Require every locale, so that a missing translation is an error' },
  'skip-code': { help: 'Skip the Code rules' },
  'skip-health': { help: 'Skip the Structure, Coverage, Quality and Performance rules' },
  'skip-sync': { help: 'Skip the Sync rules' },
  verbose: { help: 'List every finding, and say on stderr what was detected and why' },
} as const;

// Lets the command bundle while the check itself is absent.
const rethrow = (error: unknown): never => {
  throw error;
};

async function runCheck(directory: string, values: Values<typeof flags>): Promise<Report> {
  const [{ check }, { mergeBaseOf }] = await Promise.all([
    import('../../check/check.ts').catch(rethrow),
    import('../../check/base.ts').catch(rethrow),
  ]);
  const overrides = { failOn: values['fail-on'], minScore: values['min-score'], strict: values.strict };
  return check({
    directory,
    base: values.base ? { commit: await mergeBaseOf(directory, values.base), name: values.base } : undefined,
    configFile: values.config && resolve(values.config),
    overrides: Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
    skip: { code: values['skip-code'], health: values['skip-health'], sync: values['skip-sync'] },
    explain: values.verbose && log,
    progress: showProgress,
  });
}

export const command = defineCommand({
  operands: '[dir]',
  description:
    'Checks the catalogs and the code in dir, or in the current folder, as they are on disk. ' +
    'Exits with 0 if the gates pass, 1 if one fails, and 2 if it could not run.',
  flags,
  async run([directory = '.'], values) {
    const report = await runCheck(resolve(directory), values);
    if (values['report-dir'])
      await (await import('../../render/files.ts')).writeReportFiles(report, values['report-dir']);
    print(printableJson(report));
    return report.passed ? EXIT.passed : EXIT.failed;
  },
});
