/** How the web console's files are served. */
@NullMarked
package org.heartwood.gateway.console;

import org.jspecify.annotations.NullMarked;
