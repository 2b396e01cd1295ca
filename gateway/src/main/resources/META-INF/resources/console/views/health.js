/** Whether each service is ready. */
import { get } from '../core/api.js';
import { badge, card, notice, page } from '../ui/blocks.js';
import { region } from '../ui/states.js';
import { column, table } from '../ui/table.js';

const SERVICES = {
  gateway: ['Gateway', 'Footprints, batches and this console'],
  'inventory-service': ['Inventory', 'Stands, cruises and ledgers'],
  'emission-factor-service': ['Emission factors', 'Strata, drivers and land-use change'],
  'hwp-service': ['Wood products', 'Scale tickets, stored carbon and accounting'],
  'gwpbio-service': ['GWPbio', 'Forest and product factors, for every footprint'],
};

const STATES = {
  answering: ['good', 'Answering'],
  ready: ['good', 'Ready'],
  'not-ready': ['warning', 'Running, without Kafka or its database'],
  down: ['bad', 'Down'],
};

export function health({ signal }) {
  const draw = ({ ready, services }) => [
    ready
      ? notice('good', 'Every service is ready.')
      : notice('warning', 'Not every service is ready. Work that needs one will wait, or fail and name it.'),
    table(
      'Services',
      [
        column('Service', ({ service }) => SERVICES[service]?.[0] ?? service),
        column('State', (each) => badge(...STATES[each.health])),
        column('Needed for', ({ service }) => SERVICES[service]?.[1]),
      ],
      [{ service: 'gateway', health: 'answering' }, ...services],
    ),
  ];
  return page(
    { title: 'Health', lead: 'The state of each service, as the gateway sees it.' },
    card(
      { title: 'Services', note: 'Checked every two seconds.' },
      region(() => get('/v1/status'), draw, { poll: signal }).element,
    ),
  );
}
