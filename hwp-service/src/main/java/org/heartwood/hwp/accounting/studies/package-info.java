/** National studies: how the choice of accounting rules moves the change in emissions that a country reports. */
@NullMarked
package org.heartwood.hwp.accounting.studies;

import org.jspecify.annotations.NullMarked;
