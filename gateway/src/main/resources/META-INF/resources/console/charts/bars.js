/** Horizontal bars on one axis: waterfalls, and things side by side. Each bar's number is written beside it. */
import { h } from '../core/dom.js';
import { axis } from './axis.js';

/**
 * A row is `{name, value, to}`, with optionally `from`, `interval: [lower, upper]`, a `detail`, and a `kind` of `total`
 * or `neutral`. With `linked`, a line leads from each bar's end to the next bar.
 */
export function bars({ name, unit, rows, linked = false }) {
  const scale = axis(
    rows.flatMap((row) => [row.from, row.to, ...(row.interval ?? [])]),
    { wanted: 6 },
  );
  const at = (value) => ({ left: `${scale.percent(value)}%` });
  const span = (a, b) => ({ ...at(Math.min(a, b)), width: `${Math.abs(scale.percent(a) - scale.percent(b))}%` });
  const track = ({ from = 0, to, interval, kind }, index) =>
    h(
      'div',
      { class: 'track', 'aria-hidden': 'true' },
      scale.ticks.map((tick) => h('span', { class: tick.value === 0 ? 'rule zero' : 'rule', style: at(tick.value) })),
      Number.isFinite(to) &&
        to !== from &&
        h('span', { class: `bar ${kind ?? (to < from ? 'down' : 'up')}`, style: span(from, to) }),
      linked && index < rows.length - 1 && h('span', { class: 'link', style: at(to) }),
      interval && interval[0] < interval[1] && h('span', { class: 'whisker', style: span(...interval) }),
    );
  return h(
    'figure',
    { class: 'bars', 'aria-label': name },
    h(
      'ul',
      {},
      rows.map((row, index) =>
        h(
          'li',
          { class: row.kind === 'total' && 'sum' },
          h('div', { class: 'name' }, row.name, row.detail && h('span', { class: 'note' }, row.detail)),
          track(row, index),
          h('div', { class: 'amount' }, row.value, h('span', { class: 'hidden' }, ` ${unit}`)),
        ),
      ),
    ),
    h(
      'div',
      { class: 'scale', 'aria-hidden': 'true' },
      h(
        'div',
        { class: 'ticks' },
        scale.ticks.map((tick) => h('span', { style: at(tick.value) }, tick.text)),
      ),
      h('div', { class: 'axis-name' }, unit),
    ),
  );
}
