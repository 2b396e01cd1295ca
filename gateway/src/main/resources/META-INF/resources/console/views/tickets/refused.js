/** The tickets that the ledger refused, and a second try for them. */
import { post } from '../../core/api.js';
import { fill, h } from '../../core/dom.js';
import { session } from '../../core/session.js';
import { capitalised, moment, words } from '../../core/words.js';
import { badge, card, disclosure, empty, notice } from '../../ui/blocks.js';
import { action, pagedRegion } from '../../ui/states.js';

const REFUSED = '/v1/hwp/refused-tickets';

const REPLAYED = {
  entered: 'The ticket is now in the ledger.',
  repeat: 'The ledger has this ticket already.',
  superseded: 'The ticket was recorded, and a higher revision of it counts.',
};

export function refusedTickets(signal) {
  const outcome = h('div', { class: 'region' });
  const replay = async (id) => {
    const answer = await post(`${REFUSED}/${id}/replay`);
    fill(
      outcome,
      answer.outcome in REPLAYED
        ? notice('good', REPLAYED[answer.outcome])
        : notice('warning', `Refused again. ${capitalised(answer.reason)}`),
    );
    await shown.refresh();
  };
  const dismiss = async (id) => {
    await post(`${REFUSED}/${id}/dismiss`);
    fill(outcome, notice('plain', 'Dismissed. The record is kept, and does not count.'));
    await shown.refresh();
  };
  const draw = (items) =>
    items.length === 0
      ? empty('Nothing is refused', 'A ticket that is unreadable, invalid or in conflict would wait here.')
      : h(
          'ul',
          { class: 'records' },
          items.map((ticket) => record(ticket, { Replay: replay, Dismiss: dismiss })),
        );
  const shown = pagedRegion(REFUSED, draw, { poll: signal });
  return card(
    {
      title: 'Refused tickets',
      note: 'These are not in the totals. A replay tries one again under the current settings.',
    },
    outcome,
    shown.element,
  );
}

function record({ id, outcome, reason, refusedAt, text }, actions) {
  const control = ([name, run]) =>
    action(name, () => run(id), { class: 'button small', 'data-key': `${name} ${id}`, disabled: !session.mayWrite() });
  return h(
    'li',
    {},
    h(
      'header',
      {},
      h('div', {}, badge('bad', words(outcome)), ' ', h('span', { class: 'note' }, moment(refusedAt))),
      h('div', { class: 'actions' }, Object.entries(actions).map(control)),
    ),
    h('p', {}, capitalised(reason.replace(`${outcome}: `, ''))),
    disclosure('The record as it arrived', () => h('pre', {}, text)),
  );
}
