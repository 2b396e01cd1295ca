/** The paper's eight countries under a choice of rules. */
import { post } from '../../core/api.js';
import { h } from '../../core/dom.js';
import { fixed, signed } from '../../core/numbers.js';
import { choices } from '../../core/words.js';
import { bars } from '../../charts/bars.js';
import { card, disclosure, figure, notice } from '../../ui/blocks.js';
import { explain } from '../../ui/explain.js';
import { fields, Form } from '../../ui/form.js';
import { exportButtons } from '../../ui/states.js';
import { amountColumns, column, table } from '../../ui/table.js';
import { INDICES } from './indices.js';

const STUDIES = '/v1/hwp/accounting/studies';

const rules = {
  world: 'matthews-heaton',
  index: 'real-time',
  hwpApproach: 'stock-change',
  baseline: 'zero',
  assignedAmount: 'article-3.7',
  period: { from: 2008, to: 2012 },
};

export function countries() {
  const form = new Form(rules);
  const controls = fields(
    form.select('/index', 'Index', choices(...Object.keys(INDICES))),
    form.select(
      '/hwpApproach',
      'Wood products',
      choices('stock-change', 'production', 'instant-oxidation', 'atmospheric-flow'),
    ),
    form.select('/baseline', 'Baseline', choices('zero', '1990-value', '1990-projection', 'bau-projection')),
    form.select('/assignedAmount', 'Assigned amount', choices('article-3.7', 'gross-net', 'net-net')),
    h(
      'div',
      { class: 'pair' },
      form.number('/period/from', 'From year', { required: true }),
      form.number('/period/to', 'To year', { required: true }),
    ),
    form.groupError('/period'),
  );
  const shown = form.results(() => post(STUDIES, rules), draw);
  return card(
    {
      title: 'Eight countries',
      note: 'The change in emissions that each of the paper’s imaginary countries would report, against its assigned amount. Below zero is a reduction.',
      actions: exportButtons(STUDIES, 'accounting-study', rules),
    },
    controls,
    form.summary,
    shown,
  );
}

function draw(study) {
  const ranked = [...study.countries].sort(
    (a, b) => (a.rank ?? Infinity) - (b.rank ?? Infinity) || a.name.localeCompare(b.name),
  );
  const rows = ranked.map(({ name, changePercent, status, rank }) => ({
    name,
    detail: rank ? `Rank ${rank}` : `Not ranked: ${status}`,
    // A misleading result can be thousands of percent, and would flatten the others.
    to: status === 'meaningful' ? changePercent : undefined,
    value: figure(signed(fixed(changePercent, 1)), name, () => explain(name, [study])),
  }));
  const carbon = (field) => (country) => ({ value: country[field], unit: study.unit });
  return [
    bars({
      name: 'Change in reported emissions',
      unit: `% change, mean of ${study.period.from} to ${study.period.to}`,
      rows,
    }),
    ranked
      .filter((country) => country.warning)
      .map((country) => notice('warning', `${country.name}: ${country.warning}`)),
    disclosure('Show the emissions behind it', () =>
      table(
        'Yearly emissions',
        [
          column('Country', (country) => country.name),
          ...amountColumns(ranked, {
            'Assigned amount, a year': carbon('reference'),
            'Net emissions, a year': carbon('netEmissions'),
          }),
        ],
        ranked,
      ),
    ),
  ];
}
