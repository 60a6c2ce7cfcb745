import type { Deduction } from '../../../report/model.ts';
import { POINTS } from '../../../report/score.ts';
import { CATEGORIES, type Category } from '../../../rules/rule.ts';
import { grouped, signed } from '../../figures.ts';
import { html, type Markup } from '../markup.ts';
import { bar, nothing, section, viewHeading } from '../parts/figures.ts';
import { findingsLink } from '../parts/links.ts';
import { emptyState } from '../parts/paging.ts';
import { type Column, table } from '../parts/table.ts';
import type { Scene, View } from '../scene.ts';

export function categoryScores(scene: Scene): Markup {
  const { score, summary } = scene.data;
  const meter = (value: number | undefined) =>
    value === undefined
      ? html`<span class="faint">Not run</span>`
      : html`<span class="meter">${bar(value)}<span class="figure">${value}</span></span>`;
  const columns: Column<Category>[] = [
    { title: 'Category', cell: (category) => findingsLink(scene, { category }, category) },
    { title: 'Score', cell: (category) => meter(score.categories[category]) },
    { title: 'Findings', look: 'number', cell: (category) => grouped(summary.byCategory[category] ?? 0) },
  ];
  return table(scene, 'Score by category', columns, CATEGORIES);
}

export const score: View = {
  id: 'score',
  title: 'Score',
  draw(scene) {
    const { total, grade, weight, deductions, passThreshold } = scene.data.score;
    const columns: Column<Deduction>[] = [
      { title: 'Rule', cell: ({ rule }) => findingsLink(scene, { rule }, rule) },
      { title: 'Errors', look: 'number', cell: ({ errors }) => (errors ? grouped(errors) : nothing()) },
      { title: 'Warnings', look: 'number', cell: ({ warnings }) => (warnings ? grouped(warnings) : nothing()) },
      {
        title: 'Points',
        look: 'number',
        cell: ({ points }) => `−${points.toFixed(2)}`,
      },
    ];
    const taken = deductions.reduce((sum, { points }) => sum + points, 0);
    const steps = [
      'The score starts at 100, and does not go under 0.',
      `An error takes off ${POINTS.error}. A warning takes off ${POINTS.warning}, up to ${POINTS.warningsOfOneRule} for one rule. A note takes off nothing.`,
      weight < 1 &&
        `This project has over 10,000 texts, so findings are counted per 10,000: each counts as ${Number(weight.toPrecision(2))}.`,
      'Each category and each locale is scored in the same way, from its own findings.',
      'Grades: A+ from 90, A from 80, B from 70, C from 50, and F below that.',
    ];
    const account = deductions.length
      ? table(scene, 'Deductions', columns, deductions)
      : emptyState('Nothing was taken off');
    return html`${viewHeading(`Score ${total}, grade ${grade}`, `The score gate asks for ${passThreshold}.`)}
      <div class="columns">
        ${section('What was taken off', taken > 0 && `${signed(-taken)} in all`, account)}
        ${section('Score by category', '', categoryScores(scene))}
      </div>
      ${section('How it is worked out', '', html`<ul class="card notes">${steps.map((step) => step && html`<li>${step}</li>`)}</ul>`)}`;
  },
};
