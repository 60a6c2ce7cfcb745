import { mkdirSync, writeFileSync } from 'node:fs';
import { devNull, homedir } from 'node:os';
import { join } from 'node:path';
import { setSecret } from '@actions/core';

export type GitSetting = readonly [key: string, value: string];

/** Settings as environment variables, which keeps them off the disk and out of the list of processes. */
export function settingsAsEnvironment(settings: readonly GitSetting[]): Record<string, string> {
  const inherited = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const pairs = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${inherited + index}`, key],
    [`GIT_CONFIG_VALUE_${inherited + index}`, value],
  ]);
  return {
    ...Object.fromEntries(pairs),
    GIT_CONFIG_COUNT: String(inherited + settings.length),
    GCM_INTERACTIVE: 'never',
    // Failures are told apart by their wording.
    LC_ALL: 'C',
  };
}

export const commonSettings = (top: string): GitSetting[] => [
  // In a container job another user owns the workspace, and checkout's own exception ended with its step.
  ['safe.directory', top.replaceAll('\\', '/')],
  // An earlier step may have pointed the hooks at a folder of the checkout.
  ['core.hooksPath', devNull],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '120'],
];

export function credentialSettings(server: string, token: string): GitSetting[] {
  const credential = Buffer.from(`x-access-token:${token}`).toString('base64');
  setSecret(credential);
  const key = `http.${new URL(server).origin}/.extraheader`;
  // The key is a list, and GitHub refuses two headers. An empty value clears the one that checkout left.
  return [
    [key, ''],
    [key, `AUTHORIZATION: basic ${credential}`],
    ['credential.helper', ''],
  ];
}

/** Git before 2.38 reads `safe.directory` from files alone. This gives it one in `scratch`, on top of the user's. */
export function trustThroughFile(top: string, scratch: string): Record<string, string> {
  const inherited = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'config');
  const value = (path: string): string => JSON.stringify(path.replaceAll('\\', '/'));
  mkdirSync(join(scratch, 'git'), { recursive: true });
  writeFileSync(
    join(scratch, 'git', 'config'),
    `[include]\n\tpath = ${value(inherited)}\n[safe]\n\tdirectory = ${value(top)}\n`,
  );
  return { XDG_CONFIG_HOME: scratch };
}
