/** Signing in: with a client's id and secret, or with a token from the organisation's own provider. */
import { Problem, request } from '../core/api.js';
import { h } from '../core/dom.js';
import { session } from '../core/session.js';
import { card, disclosure, notice, page } from '../ui/blocks.js';
import { Form, submitButton } from '../ui/form.js';

export function signIn(done) {
  const { tokenUrl, oidcIssuer } = session.access;
  const enter = async (token) => {
    const caller = await request('GET', '/auth/caller', { headers: { Authorization: `Bearer ${token}` } });
    session.signIn(token, await caller.json());
    done();
  };
  const byToken = () => tokenForm(enter, oidcIssuer);
  return h(
    'div',
    { class: 'narrow' },
    page(
      { title: 'Sign in', lead: 'You will see the data of your own organisation.' },
      session.expired && notice('warning', 'Your session has ended. Sign in again to go on where you were.'),
      card(
        { title: tokenUrl ? 'Client credentials' : 'Access token' },
        tokenUrl ? [clientForm(enter), disclosure('Use an access token instead', byToken)] : byToken(),
      ),
    ),
  );
}

function clientForm(enter) {
  const form = new Form({ grant_type: 'client_credentials' });
  const submit = async () => {
    const answer = await request('POST', '/auth/token', { body: new URLSearchParams(form.model) });
    await enter((await answer.json()).access_token);
  };
  return form.element(
    submit,
    form.text('/client_id', 'Client id', { required: true, autocomplete: 'username' }),
    form.text('/client_secret', 'Client secret', {
      required: true,
      type: 'password',
      autocomplete: 'current-password',
      hint: 'An administrator makes these with “heartwood client add”.',
    }),
    form.summary,
    submitButton('Sign in'),
  );
}

function tokenForm(enter, issuer) {
  const form = new Form({});
  const submit = () => {
    if (!/^[\w.~+/=-]+$/.test(form.model.token))
      throw new Problem(400, '', [{ pointer: '/token', detail: 'Paste the token alone, without “Bearer”' }]);
    return enter(form.model.token);
  };
  return form.element(
    submit,
    form.text('/token', 'Access token', { required: true, type: 'password', hint: issuer && `From ${issuer}` }),
    form.summary,
    submitButton('Use this token'),
  );
}
