/** An axis with round ticks. */
import { fixed, tidy } from '../core/numbers.js';

/** Covers the values with about `wanted` ticks. Unless it is `tight`, it includes zero and ends on ticks. */
export function axis(values, { wanted = 5, tight = false } = {}) {
  const finite = values.filter(Number.isFinite);
  let low = finite.reduce((a, b) => Math.min(a, b), tight ? Infinity : 0);
  let high = finite.reduce((a, b) => Math.max(a, b), tight ? -Infinity : 0);
  if (high === low) high = low + 1;
  const rough = tight ? Math.max(1, (high - low) / wanted) : (high - low) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((multiple) => multiple * power >= rough) * power;
  if (!tight) {
    low = Math.floor(low / step + 1e-9) * step;
    high = Math.ceil(high / step - 1e-9) * step;
  }
  const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  const ticks = [];
  for (let index = Math.ceil(low / step - 1e-9); index <= high / step + 1e-9; index++) {
    ticks.push({ value: tidy(index * step), text: fixed(index * step, decimals) });
  }
  return { ticks, percent: (value) => (100 * (value - low)) / (high - low) };
}
