/** Kafka, PostgreSQL and the packaged services, each as a process of its own on the loopback interface. */
@NullMarked
package org.heartwood.launcher;

import org.jspecify.annotations.NullMarked;
