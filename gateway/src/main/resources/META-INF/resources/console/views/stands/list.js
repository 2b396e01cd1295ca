/** The stands on record, and the way in for a cruise. */
import { path } from '../../core/api.js';
import { h } from '../../core/dom.js';
import { day } from '../../core/words.js';
import { card, empty, page } from '../../ui/blocks.js';
import { pagedRegion } from '../../ui/states.js';
import { amountColumns, column, table } from '../../ui/table.js';
import { cruiseDropZone } from './cruise.js';
import { ratingOf } from './stock.js';

export function stands() {
  return page(
    { title: 'Stands', lead: 'Turn field measurements into carbon, and follow it year by year.' },
    card({ title: 'Calculate a cruise', note: 'Nothing is stored until you save it to a stand.' }, cruiseDropZone()),
    card({ title: 'Stands on record' }, pagedRegion('/v1/inventory/stands', draw).element),
  );
}

function draw(items) {
  if (items.length === 0)
    return empty(
      'No stands yet',
      'Drop in a cruise, such as examples/demo/cruise.csv, and save it as your first stand.',
    );
  return table(
    'Stands',
    [
      column('Stand', (stand) => [
        h('a', { href: path`#/stands/${stand.id}` }, stand.name ?? stand.id),
        stand.name && h('span', { class: 'note below' }, stand.id),
      ]),
      ...amountColumns(items, { Area: (stand) => stand.area }),
      ...amountColumns(items, { 'Stock, all pools': (stand) => stand.current?.stock }),
      column('Measured', ({ current }) =>
        h('span', { class: 'unbroken' }, current ? day(current.measuredOn) : 'Not yet'),
      ),
      column('Rating', ({ current }) => ratingOf(current?.pools.aboveGround.uncertaintyPercent) ?? '–'),
    ],
    items,
  );
}
