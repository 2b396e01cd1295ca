/** Clients, the tokens that they sign in for, and their rate limits. */
@NullMarked
package org.heartwood.gateway.access;

import org.jspecify.annotations.NullMarked;
