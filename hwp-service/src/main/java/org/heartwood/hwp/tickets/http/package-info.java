/** The routes for tickets, harvests, refused tickets and ticket settings. */
@NullMarked
package org.heartwood.hwp.tickets.http;

import org.jspecify.annotations.NullMarked;
