import type { Call } from '../../sources/model.ts';
import { optionsInFiles, optionText } from '../javascript/options.ts';
import { isGlobalName } from '../javascript/receivers.ts';
import type { FileCalls, ProjectView } from '../library.ts';

/** A helper that Ember finds by its name. */
export const isHandlebarsHelper = ({ callee }: Call, { path }: FileCalls): boolean =>
  /\.(?:hbs|handlebars)$/i.test(path) && isGlobalName(callee);

export async function defaultLocaleOf(project: ProjectView): Promise<string | undefined> {
  return optionText(await optionsInFiles(project, /^config\/environment\./, ['defaultLocale']), 'defaultLocale');
}
