/** All conversion and naming of units. The tonne of carbon or CO2e is the metric one in both systems, as in US reports. */
import { round, roundTogether } from './numbers.js';

const SYSTEM = 'heartwood.units';

// Exact, by the international yard and pound of 1959.
const KG_PER_POUND = 0.45359237;
const KG_PER_SHORT_TON = 2000 * KG_PER_POUND;
const M2_PER_SQUARE_FOOT = 0.09290304;
const HA_PER_ACRE = 0.40468564224;

/** Each family's units, with their size in one of them, and what each becomes in the metric and the US system. */
const FAMILIES = [
  { sizes: { g: 0.001, kg: 1, lb: KG_PER_POUND }, metric: 'kg', us: 'lb' },
  { sizes: { t: 1000, 'short-ton': KG_PER_SHORT_TON }, metric: 't', us: 'short-ton' },
  { sizes: { gCO2e: 0.001, kgCO2e: 1, lbCO2e: KG_PER_POUND }, metric: 'kgCO2e', us: 'lbCO2e' },
  { sizes: { kgC: 1, lbC: KG_PER_POUND }, metric: 'kgC', us: 'lbC' },
  {
    sizes: { m2: 1e-4, ha: 1, km2: 100, kha: 1000, ft2: M2_PER_SQUARE_FOOT / 1e4, acre: HA_PER_ACRE },
    metric: 'ha',
    us: 'acre',
  },
  { sizes: { 'tC/ha': 1, 'kgC/m2': 10, 'tC/acre': 1 / HA_PER_ACRE }, metric: 'tC/ha', us: 'tC/acre' },
  { sizes: { 'tCO2e/ha': 1, 'tCO2e/acre': 1 / HA_PER_ACRE }, metric: 'tCO2e/ha', us: 'tCO2e/acre' },
  {
    sizes: { 't/ha': 1000, 'kg/ha': 1, 'short-ton/acre': KG_PER_SHORT_TON / HA_PER_ACRE },
    metric: 't/ha',
    us: 'short-ton/acre',
  },
  { sizes: { 'm2/ha': 1, 'ft2/acre': M2_PER_SQUARE_FOOT / HA_PER_ACRE }, metric: 'm2/ha', us: 'ft2/acre' },
  { sizes: { 'trees/ha': 1, 'trees/acre': 1 / HA_PER_ACRE }, metric: 'trees/ha', us: 'trees/acre' },
];

export const system = () => (localStorage.getItem(SYSTEM) === 'us' ? 'us' : 'metric');
export const setSystem = (name) => localStorage.setItem(SYSTEM, name);

/** The API's name of a unit as it is printed: `kgCO2e` gives `kg CO₂e`. */
export function label(unit) {
  if (unit === '1') return '';
  return unit
    .replace(/^(g|kg|t|lb)(CO2e?|C|DM)\b/, '$1 $2')
    .replace('CO2', 'CO₂')
    .replace(/\b(c?m|km|ft)2\b/g, '$1²')
    .replace(/\b(c?m|ft)3\b/g, '$1³')
    .replace('short-ton', 'short ton');
}

/** How values in this unit are shown in the chosen system. A unit with no counterpart stays as it is. */
export function display(unit) {
  const family = FAMILIES.find(({ sizes }) => Object.hasOwn(sizes, unit));
  const target = family?.[system()] ?? unit;
  const factor = family ? family.sizes[unit] / family.sizes[target] : 1;
  return { label: label(target), convert: (value) => (typeof value === 'number' ? value * factor : undefined) };
}

/** An amount `{value, unit}` as its rounded number and its unit, in the chosen system. */
export function measure({ value, unit }) {
  const { convert, label: name } = display(unit);
  return { number: round(convert(value)), unit: name };
}

export function text(amount) {
  const { number, unit } = measure(amount);
  return `${number} ${unit}`.trim();
}

/**
 * For amounts that share an axis or a column: their one unit, each one's `value` in it, and that value as a `number`
 * rounded to the same place as the others.
 */
export function together(amounts) {
  const present = amounts.filter(Boolean);
  const units = new Set(present.map(({ unit }) => display(unit).label));
  if (units.size > 1) throw new Error(`Amounts in ${[...units].join(' and ')} cannot share a scale.`);
  const value = (amount) => (amount ? display(amount.unit).convert(amount.value) : undefined);
  const format = roundTogether(present.map(value));
  return { unit: [...units][0] ?? '', value, number: (amount) => format(value(amount)) };
}

/** An amount as its author gave it, neither converted nor rounded. */
export function asStated({ value, unit }) {
  return `${value.toLocaleString('en-US', { maximumSignificantDigits: 15 })} ${label(unit)}`;
}
