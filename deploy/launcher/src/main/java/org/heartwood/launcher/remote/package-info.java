/** A client of the gateway's public API, and how its answers read at a terminal. */
@NullMarked
package org.heartwood.launcher.remote;

import org.jspecify.annotations.NullMarked;
