/** The steps, assumptions and sources that every result carries. */
import { h } from '../core/dom.js';
import { precise } from '../core/numbers.js';
import { label } from '../core/units.js';
import { capitalised } from '../core/words.js';
import { note, openDialog } from './blocks.js';
import { column, numberColumn, table } from './table.js';

/** Steps cite in short. These are the methods' full titles, by the first word of that. */
const CITATIONS = new Map([
  [
    'Quantis',
    'Gmünder, Zollinger and Dettling (Quantis, for WWF) 2020, Biogenic Carbon Footprint Calculator for Harvested Wood Products: Background Data & Calculations',
  ],
  ['Winrock', 'Winrock International, LEAF Technical Guidance Series, Module EF-D: Emission Factors for Deforestation'],
  ['Alabama', 'Alabama Forestry Commission 2009, Guidelines to Measure Carbon Sequestration in Alabama Forests'],
  [
    'Matthews',
    'Matthews and Heaton, Effectiveness of carbon accounting methodologies for LULUCF and harvested wood products in supporting climate-conscious policy measures',
  ],
]);

const aside = (text) => h('span', { class: 'note below' }, text);

/** `marked` names the step to point out. Steps stay in their publication's units, so that they can be laid beside it. */
export function workings({ steps, assumptions }, { marked } = {}) {
  return [
    steps.length > 0 &&
      table(
        'Steps',
        [
          column('Step, and its source', (step) => [
            capitalised(step.name),
            ' ',
            aside(`${step.publication}: ${step.equation}`),
          ]),
          numberColumn('Value', (step) => [precise(step.value), ' ', h('span', { class: 'unit' }, label(step.unit))]),
        ],
        steps,
        { isMarked: (step) => step.name === marked },
      ),
    assumptionTable(assumptions),
  ];
}

export function assumptionTable(assumptions) {
  return (
    assumptions.length > 0 &&
    table(
      'Assumptions',
      [
        column('Assumption, and why', (each) => [each.name, ' ', aside(each.reason)]),
        column('Taken as', (each) => each.value.replace(/\d+\.\d{8,}/g, (digits) => precise(Number(digits)))),
      ],
      assumptions,
    )
  );
}

export function sources(results) {
  const cited = results
    .flatMap(({ steps }) => steps)
    .map(({ publication }) => CITATIONS.get(publication.split(' ')[0]) ?? publication);
  return (
    cited.length > 0 &&
    h(
      'ul',
      { class: 'sources' },
      [...new Set(cited)].map((source) => h('li', {}, source)),
    )
  );
}

/** Opens a number. `sections` are results, each with an optional `heading`. */
export function explain(title, sections, { lead, marked } = {}) {
  const cited = sources(sections);
  openDialog(
    title,
    lead,
    sections.map((section) => [section.heading && h('h3', {}, section.heading), workings(section, { marked })]),
    cited && [
      h('h3', {}, 'Sources'),
      cited,
      note('Steps keep the units of their source, whichever system you have chosen.'),
    ],
  );
  document.querySelector('dialog .marked')?.scrollIntoView({ block: 'center' });
}
