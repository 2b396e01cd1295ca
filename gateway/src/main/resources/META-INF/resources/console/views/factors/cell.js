/** The terms of one emission factor, from the very versions that the table used. */
import { get, path, post } from '../../core/api.js';
import { plusMinus, signed } from '../../core/numbers.js';
import { text, together } from '../../core/units.js';
import { words } from '../../core/words.js';
import { bars } from '../../charts/bars.js';
import { card, disclosure, figure } from '../../ui/blocks.js';
import { explain } from '../../ui/explain.js';
import { region } from '../../ui/states.js';
import { amountColumns, column, numberColumn, table } from '../../ui/table.js';

const SOURCES = ['biomass', 'roots', 'soil', 'fire', 'woodProducts'];

const TERMS = {
  before: 'Biomass before clearing',
  after: 'Biomass after, with any roots that remain',
  woodProducts: 'Stored in wood products',
  soil: 'Soil loss over 20 years',
  soilPerYear: 'Soil loss a year',
  fire: 'Methane and nitrous oxide from fire',
};

export function cellDetail(cell, gwpSet) {
  return card(
    {
      title: `${cell.stratum} cleared for ${cell.driver}`,
      note: `The net emissions of all years, from version ${cell.stratumVersion} of the stratum and version ${cell.driverVersion} of the driver.`,
    },
    region(() => calculate(cell, gwpSet), draw).element,
  );
}

async function calculate(cell, gwpSet) {
  const [{ stratum }, { driver }] = await Promise.all([
    get(path`/v1/emission-factors/strata/${cell.stratum}/versions/${cell.stratumVersion}`),
    get(path`/v1/emission-factors/drivers/${cell.driver}/versions/${cell.driverVersion}`),
  ]);
  return post('/v1/emission-factors/calculations', { stratum, driver, gwpSet });
}

function draw(report) {
  const { series, unit, terms } = report;
  const open = () => explain('Emission factor', [report]);
  const picks = Object.fromEntries(
    [...SOURCES, 'emissions'].map((field) => [words(field), (row) => ({ value: row[field], unit })]),
  );
  return [
    waterfall(report, open),
    table(
      'Terms',
      [
        column('Term', (term) => TERMS[term]),
        numberColumn('Amount', (term) => figure(text(terms[term]), TERMS[term], open)),
        numberColumn(
          'Uncertainty',
          (term) => (terms[term].uncertaintyPercent === undefined ? '–' : plusMinus(terms[term].uncertaintyPercent)),
          '95%',
        ),
      ],
      Object.keys(TERMS),
    ),
    disclosure('Year by year', () =>
      table('Emissions by year', [column('Year', (row) => String(row.year)), ...amountColumns(series, picks)], series),
    ),
  ];
}

function waterfall({ series, unit, committed }, open) {
  const sums = SOURCES.map((source) => ({
    name: words(source),
    value: series.reduce((sum, row) => sum + row[source], 0),
    unit,
  }));
  // Wood products that decay go on emitting after the series has ended.
  const later = committed.value - sums.reduce((sum, { value }) => sum + value, 0);
  if (Math.abs(later) > 1e-6) sums.push({ name: `After year ${series.at(-1).year}`, value: later, unit });
  const scale = together([...sums, committed]);
  let reached = 0;
  const rows = sums.map((sum) => ({
    name: sum.name,
    from: reached,
    to: (reached += scale.value(sum)),
    value: figure(signed(scale.number(sum)), sum.name, open),
  }));
  const total = scale.value(committed);
  const spread = (Math.abs(total) * (committed.uncertaintyPercent ?? 0)) / 100;
  rows.push({
    name: 'Committed',
    detail: plusMinus(committed.uncertaintyPercent),
    kind: 'total',
    to: total,
    interval: [total - spread, total + spread],
    value: figure(scale.number(committed), 'Committed', open),
  });
  return bars({ name: 'From the sources to the factor', unit: scale.unit, rows, linked: true });
}
