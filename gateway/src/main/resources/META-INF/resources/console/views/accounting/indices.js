/** One project's credit under the seven indices. */
import { post, Problem } from '../../core/api.js';
import { h } from '../../core/dom.js';
import { parse } from '../../core/numbers.js';
import { label } from '../../core/units.js';
import { capitalised, words } from '../../core/words.js';
import { lines } from '../../charts/lines.js';
import { card, disclosure, figure, notice } from '../../ui/blocks.js';
import { explain } from '../../ui/explain.js';
import { fields, Form } from '../../ui/form.js';
import { amountColumns, column, table } from '../../ui/table.js';

/** Each index, and its field in a series. */
export const INDICES = {
  'real-time': 'realTime',
  'one-off': 'oneOff',
  'tonne-year': 'tonneYear',
  'advance-tonne-year': 'advanceTonneYear',
  rental: 'rental',
  benchmark: 'benchmark',
  'simplified-benchmark': 'simplifiedBenchmark',
};

/** An invented plantation on bare land, felled and replanted every 50 years. */
const PLANTATION = Array.from({ length: 151 }, (_, year) =>
  Math.round(190 * (1 - Math.exp(-0.055 * (year % 50))) ** 3),
);

const project = { stocks: PLANTATION.join(' '), unit: 'tC/ha', benchmarkStock: 60 };

export function indices() {
  const form = new Form(project);
  const stocks = h('textarea', { rows: 4, spellcheck: 'false' }, project.stocks);
  const controls = fields(
    form.field('/stocks', 'Yearly stocks', stocks, {
      width: 'wide',
      hint: 'The stock before the project, then at the end of each year, with spaces or new lines between them. You can paste a spreadsheet’s column.',
    }),
    form.select(
      '/unit',
      'Unit of the stocks',
      ['tC/ha', 'tC/acre', 'tC', 'tCO2e/ha', 'tCO2e/acre', 'tCO2e'].map((unit) => [unit, label(unit)]),
    ),
    form.number('/longTermStock', 'Long-term stock', { placeholder: 'Their mean', hint: 'In the unit of the stocks' }),
    form.number('/benchmarkStock', 'Benchmark stock', {
      placeholder: 'The long-term stock',
      hint: 'In the unit of the stocks',
    }),
  );
  const shown = form.results(
    () => post('/v1/hwp/accounting/indices', { ...project, stocks: numbersIn(project.stocks) }),
    draw,
  );
  stocks.addEventListener('input', () => {
    project.stocks = stocks.value;
    form.onChange();
  });
  return card(
    {
      title: 'Seven indices',
      note: 'The credit that one project holds each year. The example is an invented plantation, felled every 50 years.',
    },
    shown,
    h('fieldset', {}, h('legend', {}, 'The project'), controls),
    form.summary,
  );
}

function numbersIn(text) {
  const entries = text.split(/\s+/).filter(Boolean);
  const unreadable = entries.find((entry) => Number.isNaN(parse(entry)));
  if (unreadable)
    throw new Problem(400, '', [
      { pointer: '/stocks', detail: `“${unreadable}” is not a number. Use a point for decimals, and no commas` },
    ]);
  return entries.map(parse);
}

function draw(credits) {
  const { unit, indices: totals } = credits;
  const amount = (field) => (total) => ({ value: total[field], unit });
  const open = (number, { index }, name) =>
    figure(number, `${name} of ${index}`, () => explain('Seven indices', [credits]));
  return [
    credits.warnings.map((warning) => notice('warning', capitalised(warning))),
    lines({
      name: 'Credit under each index',
      rows: credits.series,
      unit,
      quantity: 'Credit held',
      yearName: 'Year of the project',
      series: Object.fromEntries(Object.entries(INDICES).map(([index, field]) => [field, words(index)])),
    }),
    disclosure('Show each index’s totals', () =>
      table(
        'Totals of each index',
        [
          column('Index', (total) => words(total.index)),
          ...amountColumns(
            totals,
            {
              'Held at the end': amount('credit'),
              Peak: amount('peakCredit'),
              Issued: amount('issued'),
              'Taken back': amount('debits'),
            },
            open,
          ),
        ],
        totals,
      ),
    ),
  ];
}
