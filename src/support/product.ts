import { version } from '../../package.json';

export const VERSION: string = version;

/** A placeholder: the project has no public address yet. */
export const ACTION_REFERENCE = 'OWNER/i18n-gate@v1';
