/** The fields of one material. `at` is its pointer, and `draw` redraws the form after a choice that reshapes it. */
import { h } from '../../core/dom.js';
import { read } from '../../core/pointer.js';
import { choices, words } from '../../core/words.js';
import { fields } from '../../ui/form.js';
import { CATEGORIES, ENDS_OF_LIFE, FOREST_TYPES, MASS_UNITS, ORIGINS } from './vocabulary.js';

const SHARE = { unit: '%', scale: 100 };
const WAYS = [
  ['dryMass', 'Dry mass'],
  ['mass', 'Mass and moisture'],
  ['volume', 'Volume and density'],
];

export function materialFields(form, at, draw) {
  const material = read(form.model, at);
  const group = (name, ...children) => h('fieldset', {}, h('legend', {}, name), fields(children));
  return [
    fields(form.text(`${at}/name`, 'Material name', { required: true, width: 'double' })),
    group(
      'Amount',
      amountFields(form, at, material, draw),
      form.number(`${at}/carbonFraction`, 'Carbon in dry mass', { ...SHARE, placeholder: '50' }),
      form.groupError(at),
    ),
    group(
      'Origin',
      originFields(form, `${at}/origin`, material, draw),
      form.number(`${at}/extractionFactor`, 'Extraction factor', {
        placeholder: material.origin.kind.endsWith('forest') ? '1' : '0',
      }),
      form.groupError(`${at}/origin`),
    ),
    group('Use', useFields(form, `${at}/use`, material, draw), form.groupError(`${at}/use`)),
    group(
      'End of life',
      ENDS_OF_LIFE.map((end) => form.number(`${at}/endOfLife/${end}`, words(end), SHARE)),
      form.groupError(`${at}/endOfLife`),
    ),
  ];
}

function amountFields(form, at, material, draw) {
  const way = WAYS.map(([field]) => field).find((field) => material[field]);
  const set = (chosen) => {
    ['dryMass', 'mass', 'volume', 'density', 'moisturePercent'].forEach((field) => delete material[field]);
    material[chosen] = { unit: chosen === 'volume' ? 'm3' : 'kg' };
    draw();
  };
  const moisture = (options) =>
    form.number(`${at}/moisturePercent`, 'Moisture, of dry mass', { unit: '%', ...options });
  return [
    form.select(`${at}/way`, 'Amount given as', WAYS, { value: way, set }),
    way === 'dryMass' && form.amount(`${at}/dryMass`, 'Dry mass', MASS_UNITS),
    way === 'mass' && [form.amount(`${at}/mass`, 'Mass', MASS_UNITS), moisture({ required: true })],
    way === 'volume' && [
      form.amount(`${at}/volume`, 'Volume', ['m3', 'L', 'cm3', 'ft3']),
      form.amount(`${at}/density`, 'Density', ['kg/m3', 't/m3', 'g/cm3', 'lb/ft3']),
      moisture({ placeholder: '0' }),
    ],
  ];
}

function originFields(form, at, material, draw) {
  const { kind } = material.origin;
  const set = (chosen) => {
    material.origin = { kind: chosen };
    // These were for other wood.
    delete material.extractionFactor;
    delete material.extraction;
    draw();
  };
  const stored = (field, name, known, options) => {
    const element = form.text(`${at}/${field}`, name, options);
    element.querySelector('input').setAttribute('list', `known-${known}`);
    return element;
  };
  return [
    form.select(`${at}/kind`, 'Kind of origin', choices(...ORIGINS), { set }),
    kind === 'managed-forest' && [
      form.select(`${at}/forestType`, 'Forest type', choices(...FOREST_TYPES), {
        required: !material.origin.species && !material.origin.growth && !material.origin.yieldTable,
      }),
      form.number(`${at}/rotationYears`, 'Rotation', { unit: 'years', required: true }),
      form.number(`${at}/residueShare`, 'Residues taken out', { ...SHARE, placeholder: '25' }),
      form.number(`${at}/gwpBioUncertaintyPercent`, 'Uncertainty of GWPbio', { unit: '± %' }),
      stored('stand', 'Stand (optional)', 'stands'),
    ],
    kind === 'cleared-forest' && [
      stored('driver', 'Driver', 'drivers', { required: true }),
      stored('stand', 'Stand', 'stands', { hint: 'Give a stand or a stratum' }),
      stored('stratum', 'Stratum', 'strata'),
      form.amount(`${at}/timberCarbon`, 'Timber carbon', ['tC/ha', 'tC/acre', 'kgC/m2'], {
        required: false,
        hint: 'By default, from its tickets',
      }),
      form.text(`${at}/clearedOn`, 'Cleared on (optional)', { type: 'date' }),
      form.number(`${at}/allocation`, 'Timber’s share of clearing', { ...SHARE, placeholder: '100' }),
    ],
  ];
}

function useFields(form, at, material, draw) {
  const set = (category) => {
    material.use = category ? { category } : {};
    draw();
  };
  return [
    form.select(`${at}/category`, 'Category', [['', 'A stated lifetime'], ...choices(...CATEGORIES)], { set }),
    !material.use.category && form.number(`${at}/lifetimeYears`, 'Lifetime', { unit: 'years', required: true }),
  ];
}
