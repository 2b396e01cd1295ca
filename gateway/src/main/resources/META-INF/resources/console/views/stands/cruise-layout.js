/** The fields that confirm how a cruise file is read. */
import { h } from '../../core/dom.js';
import { label } from '../../core/units.js';
import { words } from '../../core/words.js';
import { disclosure } from '../../ui/blocks.js';
import { fields } from '../../ui/form.js';
import { column, table } from '../../ui/table.js';

const USUAL_ROLES = ['plot', 'species', 'diameter', 'height', 'status'];
const OTHER_ROLES = ['stratum', 'tree', 'genus', 'woodDensity', 'dead', 'alive', 'count', 'expansion', 'plotArea'];

const UNITS = {
  diameterUnit: ['cm', 'mm', 'm', 'in', 'ft'],
  heightUnit: ['m', 'ft', 'cm'],
  woodDensityUnit: ['g/cm3', 'kg/m3', 't/m3', 'lb/ft3'],
  expansionUnit: ['ha', 'acre'],
  plotAreaUnit: ['ha', 'acre', 'm2', 'ft2'],
};

const EQUATIONS = [
  ['jenkins-2003', 'Jenkins 2003 (US)'],
  ['chojnacky-2014', 'Chojnacky 2014 (US)'],
  ['chave-2014', 'Chave 2014 (tropics)'],
  ['chave-2014-eq7', 'Chave 2014, without heights'],
  ['chave-2014-eq7-biomass', 'Chave 2014, BIOMASS’s refit'],
];

/** Each way to state a plot's size: its parameter, its name in the list, and its field. */
const DESIGNS = {
  plotAreaHa: ['Fixed plots, in hectares', 'Plot area', 'ha'],
  plotAreaAcres: ['Fixed plots, in acres', 'Plot area', 'acre'],
  bafM2PerHa: ['Prism, metric', 'Basal area factor', 'm²/ha'],
  bafFt2PerAcre: ['Prism, US', 'Basal area factor', 'ft²/acre'],
};

/** Stands for "no column" in the answers. The API has that as `ignoreColumn`. */
const IGNORE = '\u0000';

export function queryOf({ design, ...answers }) {
  const entries = Object.entries(answers);
  const isIgnored = ([, value]) => String(value).startsWith(IGNORE);
  const kept = Object.fromEntries(entries.filter((entry) => !isIgnored(entry)));
  const mapped = entries.filter(([name]) => name !== 'ignoreColumn').map(([, value]) => value);
  const ignored = entries
    .filter(isIgnored)
    .map(([, value]) => value.slice(1))
    .filter((header) => !mapped.includes(header));
  return { ...kept, ignoreColumn: [...ignored, kept.ignoreColumn] };
}

/** The API asks for a missing design under the name plotAreaHa, and lists the other parameters that would do. */
export function faultsOf({ missing }, { design }) {
  return missing.flatMap((fault) => {
    if (fault.parameter !== 'plotAreaHa' || !fault.detail.startsWith('is required')) return [fault];
    return design ? [] : [{ pointer: '/design', detail: 'The file does not say. Choose one' }];
  });
}

export function preview({ headers, preview: rows }) {
  return table(
    'The first rows of the file',
    headers.map((header, index) => column(header, (row) => row[index])),
    rows.slice(0, 4),
  );
}

export function layoutFields(form, layout, redraw) {
  const found = (role) => layout.columns.find((each) => each.parameter === `${role}Column`);
  const inPlay = (role) =>
    found(role) || form.model[`${role}Column`] || layout.missing.some((fault) => fault.parameter === `${role}Column`);
  const roleFields = (roles) => roles.map((role) => columnFields(form, role, found(role), layout.headers));
  const others = roleFields(OTHER_ROLES.filter((role) => !inPlay(role)));
  return [
    h('fieldset', {}, h('legend', {}, 'Columns'), fields(roleFields([...USUAL_ROLES, ...OTHER_ROLES.filter(inPlay)]))),
    disclosure('Other columns', () => fields(others)),
    h(
      'fieldset',
      {},
      h('legend', {}, 'Plots and equation'),
      fields(
        designFields(form, layout, redraw),
        form.number('/plotCount', 'Plots in the cruise', {
          placeholder: 'As in the file',
          hint: 'State it if empty plots have no row',
        }),
        form.select('/equation', 'Equation', EQUATIONS, {
          value: form.model.equation ?? layout.equation,
          required: true,
        }),
      ),
    ),
  ];
}

function columnFields(form, role, found, headers) {
  const parameter = `${role}Column`;
  const answer = form.model[parameter];
  const none = answer?.startsWith(IGNORE) ? answer : found && !answer ? IGNORE + found.header : '';
  const options = [[none, 'None'], ...headers.filter(Boolean).map((header) => [header, header])];
  const unitParameter = `${role}Unit`;
  const unitName = (unit) => (role === 'expansion' ? `trees/${unit}` : label(unit));
  const origin = {
    header: 'Read from the heading',
    layout: 'Usual in this kind of file',
    range: 'Judged from the values',
  }[found?.unitFrom];
  return [
    form.select(`/${parameter}`, words(role), options, {
      value: answer ?? found?.header,
      hint: found && !answer && 'Detected',
    }),
    found &&
      UNITS[unitParameter] &&
      form.select(
        `/${unitParameter}`,
        `${words(role)} unit`,
        UNITS[unitParameter].map((unit) => [unit, unitName(unit)]),
        { value: form.model[unitParameter] ?? found.unit, hint: origin },
      ),
  ];
}

function designFields(form, layout, redraw) {
  const { design } = form.model;
  const fromColumn = layout.design?.endsWith('column');
  const set = (chosen) => {
    Object.keys(DESIGNS).forEach((parameter) => delete form.model[parameter]);
    form.model.design = chosen || undefined;
    form.onChange('/design');
    redraw();
  };
  const options = Object.entries(DESIGNS).map(([parameter, [name]]) => [parameter, name]);
  const select = form.select(
    '/design',
    'Plot design',
    fromColumn ? [['', 'From the file’s column'], ...options] : options,
    { value: design, set, required: !fromColumn },
  );
  return [
    select,
    design && form.number(`/${design}`, DESIGNS[design][1], { unit: DESIGNS[design][2], required: true }),
  ];
}
