/** Reads scale tickets from tables and from StanForD 2010 reports. */
@NullMarked
package org.heartwood.hwp.tickets.files;

import org.jspecify.annotations.NullMarked;
