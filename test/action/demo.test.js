import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { bundled } from '../support/bundle.js';
import { makeProject } from '../support/project.js';

it('plays a pull request that breaks one translation, adds a warning and fixes an error', () => {
  const script = fileURLToPath(new URL('../../scripts/demo.mjs', import.meta.url));
  const env = { ...process.env, I18N_GATE_CLI: bundled('cli.js'), TMPDIR: makeProject() };
  const printed = execFileSync(process.execPath, [script], { env, encoding: 'utf8' });
  const fileAfter = (label) => readFileSync(new RegExp(`${label} +(.+)`).exec(printed)[1], 'utf8');

  expect(printed).toContain('cart.total');
  expect(fileAfter('HTML report')).toMatch(/<!doctype html/i);
  expect(fileAfter('The comment')).toMatch(/1 new error[\s\S]*cart\.total[\s\S]*1 new warning[\s\S]*1 fixed/);
  expect(fileAfter('The comment')).not.toContain('receipt.pickup');
});
