import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { VOCABULARY } from '../../src/check/policy.ts';
import { jsonSchema } from '../../src/config/schema.ts';

const schema = jsonSchema(VOCABULARY);

test('the committed JSON Schema is current (renew it with "npx vitest run -u test/config")', async () => {
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot('../../i18n-gate.schema.json');
});

test.each([
  [{}, true],
  [{ catalogs: 'a/{locale}.json', library: ['rails'], rules: { 'orphan-keys': 'off' } }, true],
  [{ projects: [{ root: 'web', minScore: 80, allow: [{ rule: 'extra-key', key: 'a' }] }] }, true],
  [{ catalog: [] }, false],
  [{ rules: { 'orphan-keys': 'fatal' } }, false],
  [{ projects: [{ strict: true }] }, false],
])('an editor takes %j to be valid: %s', (config, valid) => {
  expect(new Ajv().validate(schema, config)).toBe(valid);
});
