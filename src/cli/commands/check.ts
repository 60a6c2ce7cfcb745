import { readFile } from 'node:fs/promises';
import { relative, resolve, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { FAIL_ON } from '../../config/settings.ts';
import { printableJson } from '../../render/printable.ts';
import type { TextOptions } from '../../render/text/style.ts';
import type { Report } from '../../report/model.ts';
import { CannotRun, reasonOf } from '../../support/errors.ts';
import { defineCommand, EXIT, type Values } from '../command.ts';
import { log, print, showProgress, stdoutTakesColour } from '../terminal.ts';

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

type Format = (typeof flags.format.choices)[number];

const RENDERERS: Record<Format, (report: Report, options: TextOptions) => Promise<string>> = {
  text: async (report, options) => (await import('../../render/text/index.ts')).renderText(report, options),
  json: async (report) => printableJson(report),
  markdown: async (report) => (await import('../../render/markdown/index.ts')).renderMarkdown(report),
  html: async (report) => (await import('../../render/html/index.ts')).renderHtml(report),
  sarif: async (report) =>
    (await import('../../render/sarif.ts')).renderSarif(report, (await import('../../rules/index.ts')).RULES),
};

/** The flags that shape the output. The others shape a check, which `--from` does not run. */
const OUTPUT_FLAGS = ['from', 'format', 'output', 'report-dir', 'verbose'];

async function readSaved(file: string, given: readonly string[]): Promise<Report> {
  for (const name of given) {
    if (!OUTPUT_FLAGS.includes(name)) log(`--${name} has no effect with --from: the report is shown as it was saved.`);
  }
  const bytes = await readFile(file).catch((error: unknown) => {
    throw new CannotRun(`Cannot read ${file} (${reasonOf(error)}). --from takes the path of a report.json.`);
  });
  return (await import('../../report/saved.ts')).parseSavedReport(bytes, file);
}

async function runCheck(directory: string, values: Values<typeof flags>): Promise<Report> {
  const [{ check }, { mergeBaseOf }] = await Promise.all([
    import('../../check/check.ts'),
    import('../../check/base.ts'),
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

function pathFromHere(directory: string): string {
  const path = relative('.', directory);
  return (path.startsWith('..') ? resolve(directory) : path).replaceAll(sep, '/');
}

export const command = defineCommand({
  operands: '[dir]',
  description:
    'Checks the catalogs and the code in dir, or in the current folder, as they are on disk. ' +
    'Exits with 0 if the gates pass, 1 if one fails, and 2 if it could not run.',
  flags,
  async run([directory = '.'], values) {
    const { from, format = 'text', output, 'report-dir': reportDir, verbose } = values;
    const report = from ? await readSaved(from, Object.keys(values)) : await runCheck(resolve(directory), values);
    // A Ctrl+C that came while the check was busy is heard now, before anything is written.
    await setImmediate();
    const files = () => import('../../render/files.ts');
    const written = reportDir ? await (await files()).writeReportFiles(report, reportDir) : undefined;
    const page = written?.html ?? (format === 'html' ? output : undefined);
    const reportAddress = page && pathToFileURL(page).href;
    const text = await RENDERERS[format](report, {
      colour: !output && stdoutTakesColour(),
      verbose,
      folder: pathFromHere(directory),
      reportAddress,
    });
    if (output) await (await files()).writeOutput(output, text);
    else print(text);
    if (reportAddress && (output || format !== 'text')) log(`Report: ${reportAddress}`);
    return report.passed ? EXIT.passed : EXIT.failed;
  },
});
