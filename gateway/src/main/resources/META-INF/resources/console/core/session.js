/** Who is signed in. The token lives as long as the tab, and the client's secret is never kept. */
const TOKEN = 'heartwood.token';

export const session = {
  /** The answer of /auth/status. */
  access: null,
  /** The answer of /auth/caller, while someone is signed in. */
  caller: null,
  expired: false,
  onExpiry: () => {},

  token: () => sessionStorage.getItem(TOKEN),
  needsSignIn: () => session.access.signIn && !session.caller,
  mayWrite: () => !session.access.signIn || ['write', 'admin'].includes(session.caller?.scope),

  async start(get) {
    session.access ??= await get('/auth/status');
    if (session.needsSignIn() && session.token()) {
      try {
        session.caller = await get('/auth/caller');
      } catch (error) {
        if (error.status !== 401 && error.status !== 403) throw error;
        sessionStorage.removeItem(TOKEN);
        session.expired = true;
      }
    }
    session.tenant ??= session.caller?.tenant;
  },

  signIn(token, caller) {
    sessionStorage.setItem(TOKEN, token);
    // The views keep their drafts across a new sign-in, but never for another tenant.
    if (session.tenant && session.tenant !== caller.tenant) location.reload();
    else Object.assign(session, { caller, expired: false });
  },

  expire() {
    if (!session.caller) return;
    sessionStorage.removeItem(TOKEN);
    Object.assign(session, { caller: null, expired: true });
    session.onExpiry();
  },

  signOut() {
    sessionStorage.removeItem(TOKEN);
    location.reload();
  },
};
