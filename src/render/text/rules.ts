import { CATEGORIES, type Rule } from '../../rules/rule.ts';
import { table, wrapped } from './layout.ts';
import type { Paint } from './style.ts';

export function renderRuleList(rules: readonly Rule[], paint: Paint): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  const blocks = CATEGORIES.map((category) => {
    const members = rules.filter((rule) => rule.category === category);
    const rows = members.map(
      ({ id, severity, summary }) => [`${id.padEnd(width)}  ${severity.padEnd(7)}`, summary] as const,
    );
    return rows.length > 0 && `${paint('bold', category)}\n${table(rows)}`;
  });
  return `${blocks.filter(Boolean).join('\n\n')}\n\nTo have one explained: i18n-gate rules <rule>\n`;
}

export function renderRule({ id, category, severity, summary, remedy }: Rule, paint: Paint): string {
  const ways = [
    ['One finding', `"allow": [{ "rule": "${id}", "key": "…", "reason": "…" }]`],
    ['In code', `a comment: i18n-gate-ignore-next-line ${id}`],
    ['Everywhere', `"rules": { "${id}": "off" }`],
  ] as const;
  return `${paint('bold', id)}  ${paint('dim', `${category}, ${severity} by default`)}

${wrapped(summary)}

${paint('bold', 'Mending it')}
  ${wrapped(remedy, 2)}

${paint('bold', 'Accepting it')}
${table(ways)}
`;
}
