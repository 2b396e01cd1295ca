/** What a stand and a cruise both show: the stock by pool, and its rating. */
import { plusMinus } from '../../core/numbers.js';
import { together } from '../../core/units.js';
import { words } from '../../core/words.js';
import { bars } from '../../charts/bars.js';
import { figure } from '../../ui/blocks.js';

/** The Alabama guide's classes: within 10, 20 or 30% at 95% confidence. A stored measurement has only its percent. */
export function ratingOf(uncertaintyPercent) {
  if (uncertaintyPercent === undefined) return undefined;
  return Object.entries({ A: 10, B: 20, C: 30, D: Infinity }).find(([, limit]) => uncertaintyPercent <= limit)[0];
}

/** `pools` are pairs of a name and its carbon per area. */
export function poolBars(pools, open) {
  const scale = together(pools.map(([, carbon]) => carbon));
  const rows = pools.map(([pool, carbon]) => {
    const to = scale.value(carbon);
    const spread = (to * (carbon.uncertaintyPercent ?? 0)) / 100;
    return {
      name: words(pool),
      detail: plusMinus(carbon.uncertaintyPercent),
      to,
      interval: [to - spread, to + spread],
      kind: 'neutral',
      value: figure(scale.number(carbon), words(pool), open),
    };
  });
  return bars({ name: 'Stock by pool', unit: scale.unit, rows });
}
