/** [The model of Cherubini et al. 2011 and Guest et al. 2013, which needs only a rotation and a storage time.] */
@NullMarked
package org.heartwood.gwpbio.simple;

import org.jspecify.annotations.NullMarked;
