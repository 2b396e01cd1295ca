/** The form that describes a product. */
import { curl, list, post } from '../../core/api.js';
import { fill, h } from '../../core/dom.js';
import { read } from '../../core/pointer.js';
import { session } from '../../core/session.js';
import { button, card, codeBlock, note, notice, openDialog, page, readOnlyNotice } from '../../ui/blocks.js';
import { fields, Form, submitButton } from '../../ui/form.js';
import { EXAMPLES } from './examples.js';
import { materialFields } from './material.js';
import { CO2E_UNITS, DECLARED_UNITS } from './vocabulary.js';

let draft = structuredClone(EXAMPLES.Beam);

/** Opens the form on a copy of this request. */
export function edit(request) {
  draft = structuredClone(request);
  location.hash = '#/footprints/new';
}

export function showCurl(request) {
  openDialog('The same request with curl', codeBlock(curl('/v1/footprints', request)));
}

export function editor() {
  const form = new Form(draft);
  const body = h('div', { class: 'stack' });
  const suggestions = h('div');
  const draw = () => {
    form.reset();
    const sections = [
      productCard(form, restart),
      draft.materials.map((_, index) => materialCard(form, index, draw)),
      h(
        'div',
        { class: 'actions' },
        button('Add a material', () => add(draft.materials, newMaterial(), draw)),
      ),
      fossilCard(form, draw),
    ];
    fill(body, sections, unshownNotice(form));
  };
  const restart = (request) => {
    form.model = draft = structuredClone(request);
    draw();
  };
  const calculate = async () => {
    const { id } = await post('/v1/footprints', draft);
    if (body.isConnected) location.hash = `#/footprints/${id}`;
  };
  draw();
  suggestNames(suggestions);
  return page(
    {
      title: 'New footprint',
      lead: 'Every amount is for one declared unit of the product.',
      back: { name: 'Footprints', href: '#/footprints' },
    },
    readOnlyNotice('Calculating a footprint, which stores it,'),
    form.element(
      calculate,
      body,
      h(
        'div',
        { class: 'submit-bar' },
        form.summary,
        h(
          'div',
          { class: 'actions' },
          submitButton('Calculate footprint', { disabled: !session.mayWrite() }),
          button('Show as curl', () => form.check() && showCurl(draft)),
        ),
      ),
    ),
    suggestions,
  );
}

function productCard(form, restart) {
  const examples = Object.entries(EXAMPLES).map(([name, request]) =>
    button(name, () => restart(request), { class: 'button small' }),
  );
  return card(
    { title: 'Product', actions: [h('span', { class: 'note' }, 'Start again from'), examples] },
    fields(
      form.text('/product/name', 'Product name', { required: true, width: 'double' }),
      form.amount('/product/declaredUnit', 'Declared unit', DECLARED_UNITS, { exact: true }),
      form.number('/timeHorizonYears', 'Time horizon', { unit: 'years', placeholder: '100' }),
    ),
  );
}

function materialCard(form, index, draw) {
  return card(
    { title: `Material ${index + 1}`, actions: removeButton(draft.materials, index, 'material', draw) },
    materialFields(form, `/materials/${index}`, draw),
  );
}

function fossilCard(form, draw) {
  const addOne = () => add((draft.fossil ??= []), { emissions: { unit: 'kgCO2e' } }, draw);
  const row = (_, index) =>
    fields(
      form.text(`/fossil/${index}/name`, 'Source', { required: true, width: 'double' }),
      form.amount(`/fossil/${index}/emissions`, 'Emissions', CO2E_UNITS),
      h('div', { class: 'beside' }, removeButton(draft.fossil, index, 'fossil emission', draw)),
    );
  return card(
    {
      title: 'Fossil emissions',
      note: 'Processing and transport, as worked out elsewhere.',
      actions: button('Add a fossil emission', addOne, { class: 'button small' }),
    },
    draft.fossil?.length ? draft.fossil.map(row) : note('None are stated, so the total will hold none.'),
  );
}

function newMaterial() {
  return { dryMass: { unit: 'kg' }, origin: { kind: 'managed-forest' }, use: {} };
}

function add(items, item, draw) {
  items.push(item);
  draw();
  const pointer = `/${items === draft.materials ? 'materials' : 'fossil'}/${items.length - 1}/name`;
  document.querySelector(`[data-key="${pointer}"]`).focus();
}

function removeButton(items, index, kind, draw) {
  const remove = () => {
    items.splice(index, 1);
    draw();
    document.querySelector(`[data-key="Add a ${kind}"]`).focus();
  };
  return button('Remove', remove, { class: 'button small', 'aria-label': `Remove ${kind} ${index + 1}` });
}

/** A request that came through the API may hold more than this form can edit. It still counts, so it must be seen. */
function unshownNotice(form) {
  const unshown = form.unshown();
  return (
    unshown.length > 0 &&
    notice(
      'plain',
      h('p', {}, 'This request also holds these values, which are sent as they are:'),
      h(
        'ul',
        {},
        unshown.map((pointer) => h('li', {}, `${pointer} = ${read(draft, pointer)}`)),
      ),
    )
  );
}

/** Offers stored names to the fields that take one. A service that is down only costs its suggestions. */
function suggestNames(parent) {
  const routes = {
    stands: '/v1/inventory/stands',
    strata: '/v1/emission-factors/strata',
    drivers: '/v1/emission-factors/drivers',
  };
  for (const [name, address] of Object.entries(routes)) {
    list(address, { pages: 1 }).then(
      ({ items }) =>
        parent.append(
          h(
            'datalist',
            { id: `known-${name}` },
            items.map(({ id }) => h('option', { value: id })),
          ),
        ),
      () => {},
    );
  }
}
