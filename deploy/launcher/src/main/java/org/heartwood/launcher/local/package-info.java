/** The whole suite on one machine, under one supervising process. */
@NullMarked
package org.heartwood.launcher.local;

import org.jspecify.annotations.NullMarked;
