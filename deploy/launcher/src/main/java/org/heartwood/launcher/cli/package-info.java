/** The commands of the heartwood script. */
@NullMarked
package org.heartwood.launcher.cli;

import org.jspecify.annotations.NullMarked;
