/** [Dynamic life-cycle assessment: the forcing and warming that follow a series of emissions and removals.] */
@NullMarked
package org.heartwood.gwpbio.timeline;

import org.jspecify.annotations.NullMarked;
