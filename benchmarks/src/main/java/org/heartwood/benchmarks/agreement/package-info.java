/** The accounting model beside the 616 cells of Matthews and Heaton's Tables 2 to 4. */
@NullMarked
package org.heartwood.benchmarks.agreement;

import org.jspecify.annotations.NullMarked;
