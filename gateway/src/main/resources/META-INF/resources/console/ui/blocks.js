/** The pieces that every page is made of. */
import { h } from '../core/dom.js';
import { session } from '../core/session.js';

export function page({ title, lead, back, actions }, ...children) {
  return h(
    'div',
    { class: 'page' },
    h(
      'header',
      { class: 'page-head' },
      h(
        'div',
        {},
        back && h('a', { class: 'back', href: back.href }, `← ${back.name}`),
        h('h1', { tabindex: -1 }, title),
        lead && h('p', { class: 'lead' }, lead),
      ),
      actions && h('div', { class: 'actions' }, actions),
    ),
    children,
  );
}

export function card({ title, note, actions }, ...children) {
  return h(
    'section',
    { class: 'card', 'aria-label': title },
    h(
      'header',
      {},
      h('div', {}, h('h2', {}, title), note && h('p', { class: 'note' }, note)),
      actions && h('div', { class: 'actions' }, actions),
    ),
    children,
  );
}

export const stack = (...children) => h('div', { class: 'stack' }, children);
export const stats = (...children) => h('dl', { class: 'stats' }, children);
export const note = (...children) => h('p', { class: 'note' }, children);

/** A headline number. With `open`, it leads to how it was calculated. */
export function stat(name, { number, unit }, { detail, open } = {}) {
  const value = [h('span', { class: 'number' }, number), unit && [' ', h('span', { class: 'unit' }, unit)]];
  return h(
    'div',
    { class: 'stat' },
    h('dt', {}, name),
    h('dd', { class: 'value' }, open ? figure(value, name, open) : value),
    detail && h('dd', { class: 'note' }, detail),
  );
}

/** A number that opens its explanation. */
export function figure(value, name, open) {
  return h(
    'button',
    {
      type: 'button',
      class: 'figure',
      title: `${name}: how this was calculated`,
      'data-key': `figure ${name}`,
      'aria-haspopup': 'dialog',
      onclick: open,
    },
    value,
  );
}

export function button(name, onclick, attributes = {}) {
  return h('button', { type: 'button', class: 'button', 'data-key': name, onclick, ...attributes }, name);
}

export const linkButton = (name, href, kind = '') => h('a', { class: `button ${kind}`, href }, name);

/** A tone is `good`, `warning`, `bad` or `plain`. Each has a sign of its own, beside its colour. */
export const badge = (tone, name) => h('span', { class: `badge ${tone}` }, name);

export function notice(tone, ...children) {
  return h('div', { class: `notice ${tone}`, role: tone === 'bad' ? 'alert' : 'status' }, h('div', {}, children));
}

export function empty(title, advice, action) {
  return h('div', { class: 'empty' }, h('strong', {}, title), h('p', {}, advice), action);
}

/** Content that is built when it is first opened. */
export function disclosure(summary, build) {
  const details = h('details', {}, h('summary', {}, summary));
  details.addEventListener('toggle', () => details.append(h('div', { class: 'stack' }, build())), { once: true });
  return details;
}

/** Says why a control is disabled, to someone who may only read. */
export function readOnlyNotice(what) {
  return !session.mayWrite() && notice('plain', `You have read access. ${what} needs the write scope.`);
}

export function openDialog(title, ...children) {
  const dialog = h(
    'dialog',
    { 'aria-label': title, onclose: () => dialog.remove() },
    h(
      'header',
      {},
      h('h2', {}, title),
      button('Close', () => dialog.close()),
    ),
    h('div', { class: 'stack' }, children),
  );
  dialog.addEventListener('mousedown', (event) => event.target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
}

export function codeBlock(code) {
  const block = h('pre', { tabindex: 0 }, code);
  const said = h('span', { class: 'note', role: 'status' });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(code);
      said.textContent = 'Copied.';
    } catch {
      // Browsers give no clipboard to a page on plain HTTP, except on loopback.
      getSelection().selectAllChildren(block);
      said.textContent = 'Selected. Copy it with your keyboard.';
    }
  };
  return [h('div', { class: 'actions' }, button('Copy', copy), said), block];
}
