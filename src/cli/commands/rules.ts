import { renderRule, renderRuleList } from '../../render/text/rules.ts';
import { painter } from '../../render/text/style.ts';
import { RULES } from '../../rules/index.ts';
import { CannotRun } from '../../support/errors.ts';
import { nearest } from '../../support/nearest.ts';
import { quoted } from '../../support/wording.ts';
import { defineCommand, EXIT } from '../command.ts';
import { print, stdoutTakesColour } from '../terminal.ts';

export const command = defineCommand({
  operands: '[rule]',
  description: 'Lists the rules with their default severities, or explains one.',
  flags: {},
  async run([id]) {
    const paint = painter(stdoutTakesColour());
    const rule = RULES.find((candidate) => candidate.id === id);
    if (id !== undefined && !rule) {
      const ids = RULES.map((candidate) => candidate.id);
      throw new CannotRun(`Unknown rule ${quoted(id)}. Did you mean ${nearest(id, ids)}? See: i18n-gate rules`);
    }
    print(rule ? renderRule(rule, paint) : renderRuleList(RULES, paint));
    return EXIT.passed;
  },
});
