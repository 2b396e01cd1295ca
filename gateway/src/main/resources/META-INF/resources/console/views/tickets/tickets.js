/** Scale tickets: sending them, and the totals that follow. */
import { get, path } from '../../core/api.js';
import { h } from '../../core/dom.js';
import { moment, plural, words } from '../../core/words.js';
import { card, empty, figure, note, notice, page } from '../../ui/blocks.js';
import { assumptionTable, explain } from '../../ui/explain.js';
import { describeFault, exportButtons, pagedRegion, tellFailure } from '../../ui/states.js';
import { amountColumns, column, countColumn, table } from '../../ui/table.js';
import { uploader } from '../../ui/upload.js';
import { refusedTickets } from './refused.js';

const ROWS_SHOWN = 200;
const UNITS = ['short-ton', 't', 'kg', 'lb', 'cord', 'ft3', 'm3', 'mbf-scribner', 'mbf-doyle'];

export function tickets({ signal }) {
  return page(
    {
      title: 'Scale tickets',
      lead: 'The wood that leaves each stand, and the carbon that is still stored after 100 years.',
    },
    card(
      { title: 'Send tickets', note: 'A ticket that is sent twice counts once.' },
      uploader({
        address: '/v1/hwp/scale-tickets',
        name: 'Drop a file of tickets here, or choose one',
        hint: 'CSV, XLSX, JSON, or a StanForD 2010 report',
        typeOf: (file) => (/\.json$/i.test(file.name) ? 'application/json' : undefined),
        options: (form) => [
          form.select('/unit', 'Unit, for rows without one', [
            ['', 'Not stated'],
            ...UNITS.map((unit) => [unit, unit]),
          ]),
          form.text('/mill', 'Mill, for rows without one'),
          form.text('/stand', 'Stand, for rows without one'),
        ],
        describe: receipt,
      }),
    ),
    card(
      { title: 'Totals by stand', note: 'They update as tickets arrive, from here or from a mill.' },
      pagedRegion('/v1/hwp/harvests', totals, { poll: signal }).element,
    ),
    refusedTickets(signal),
  );
}

function receipt({ accepted, refused, ignoredColumns = [], assumptions = [] }, file) {
  const refusals = refused.length > 0 ? `, and ${plural(refused.length, 'row')} refused` : '';
  return [
    notice(refusals ? 'warning' : 'good', `${file.name}: ${plural(accepted, 'ticket')} accepted${refusals}.`),
    refusals &&
      table(
        'Refused rows',
        [
          column('Row', ({ row }) => String(row)),
          column('Why', ({ errors }) => errors.map((fault) => h('p', {}, describeFault({ ...fault, row: undefined })))),
        ],
        refused.slice(0, ROWS_SHOWN),
      ),
    refused.length > ROWS_SHOWN &&
      note(`These are the first ${ROWS_SHOWN}. Correct them and send the whole file again.`),
    ignoredColumns.length > 0 && note(`Columns that were not used: ${ignoredColumns.join(', ')}.`),
    assumptionTable(assumptions),
  ].filter(Boolean);
}

function totals(harvests) {
  if (harvests.length === 0)
    return empty('No tickets yet', 'Send a file, such as examples/demo/tickets.csv, and its stands appear here.');
  const open = (number, { stand }, name) =>
    figure(number, `${name} from ${stand}`, () => explainHarvest(stand).catch(tellFailure));
  return table(
    'Totals by stand',
    [
      column('Stand', (harvest) => harvest.stand),
      countColumn('Tickets', (harvest) => harvest.tickets),
      ...amountColumns(harvests, { 'Green weight': (harvest) => harvest.green }, open),
      ...amountColumns(
        harvests,
        { Harvested: (harvest) => harvest.harvested, 'Stored after 100 years': (harvest) => harvest.stored },
        open,
      ),
      column('Last change', (harvest) => h('span', { class: 'unbroken' }, moment(harvest.totalledAt))),
    ],
    harvests,
  );
}

async function explainHarvest(stand) {
  const address = path`/v1/hwp/harvests/${stand}`;
  const harvest = await get(address);
  const { lines } = harvest;
  explain(`Harvest from ${stand}`, [{ heading: 'The 100-year residual', ...harvest }], {
    lead: [
      table(
        'By year and product',
        [
          column('Year', (line) => String(line.year)),
          column('Product', (line) => words(line.product)),
          countColumn('Tickets', (line) => line.tickets),
          ...amountColumns(lines, { 'Green weight': (line) => line.green }),
          ...amountColumns(lines, { Carbon: (line) => line.wood }),
        ],
        lines,
      ),
      h('div', { class: 'actions' }, exportButtons(address, `harvest-${stand}`)),
    ],
  });
}
