/** The API's names and dates as a reader sees them. */
import { count } from './numbers.js';

const NAMES = new Map([
  ['landfill-wood', 'Landfill, as wood'],
  ['landfill-paper', 'Landfill, as paper'],
  ['pine-chip-n-saw', 'Pine chip-n-saw'],
  ['nonTree', 'Non-tree plants'],
  ['real-time', 'Real-time'],
  ['one-off', 'One-off'],
  ['tonne-year', 'Tonne-year'],
  ['advance-tonne-year', 'Advance tonne-year'],
  ['bau-projection', 'Business as usual'],
  ['gross-net', 'Gross-net'],
  ['net-net', 'Net-net'],
  ['landUseChange', 'Land-use change'],
]);

/** `managed-forest` and `managedForest` both give `Managed forest`. */
export function words(name) {
  const spaced = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('-', ' ')
    .toLowerCase();
  return NAMES.get(name) ?? capitalised(spaced);
}

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** The options of a select, from the API's names. */
export const choices = (...names) => names.map((name) => [name, words(name)]);

export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const MOMENT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** A calendar date, which is the same in every time zone. */
export const day = (date) => DAY.format(new Date(date));

/** An instant, in the reader's time zone. */
export const moment = (instant) => MOMENT.format(new Date(instant));
