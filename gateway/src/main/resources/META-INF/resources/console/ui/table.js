/** Tables. A column is `{name, cell}`, and one of amounts has its unit in its heading. */
import { h } from '../core/dom.js';
import { count } from '../core/numbers.js';
import { together } from '../core/units.js';

export const column = (name, cell) => ({ name, cell });
export const numberColumn = (name, cell, unit) => ({ name, cell, unit, numeric: true });
export const countColumn = (name, pick) => numberColumn(name, (row) => count(pick(row)));

/** Columns of amounts in one unit, all rounded to one place. `picks` maps each heading to a row's amount. */
export function amountColumns(rows, picks, wrap = (number) => number) {
  const scale = together(Object.values(picks).flatMap((pick) => rows.map(pick)));
  return Object.entries(picks).map(([name, pick]) =>
    numberColumn(name, (row) => wrap(scale.number(pick(row)), row, name), scale.unit),
  );
}

/** The first column heads each row. A table too wide for the screen scrolls, by keyboard too. */
export function table(name, columns, rows, { isMarked = () => false } = {}) {
  const align = ({ numeric }) => numeric && 'numeric';
  const heading = (each) =>
    h(
      'th',
      { scope: 'col', class: align(each) },
      each.name,
      each.unit && [' ', h('span', { class: 'unit' }, each.unit)],
    );
  const line = (row) =>
    h(
      'tr',
      { class: isMarked(row) && 'marked' },
      columns.map((each, index) =>
        h(index === 0 ? 'th' : 'td', { scope: index === 0 && 'row', class: align(each) }, each.cell(row)),
      ),
    );
  return h(
    'div',
    { class: 'table', tabindex: 0, role: 'group', 'aria-label': name, 'data-key': `table ${name}` },
    h(
      'table',
      { 'aria-label': name },
      h('thead', {}, h('tr', {}, columns.map(heading))),
      h('tbody', {}, rows.map(line)),
    ),
  );
}
