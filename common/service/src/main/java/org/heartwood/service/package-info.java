/** What every service has around its science. */
@NullMarked
package org.heartwood.service;

import org.jspecify.annotations.NullMarked;
