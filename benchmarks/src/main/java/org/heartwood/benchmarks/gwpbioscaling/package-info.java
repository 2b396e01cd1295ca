/** [The work of two single-core GWPbio instances behind the request topic, against that of one.] */
@NullMarked
package org.heartwood.benchmarks.gwpbioscaling;

import org.jspecify.annotations.NullMarked;
