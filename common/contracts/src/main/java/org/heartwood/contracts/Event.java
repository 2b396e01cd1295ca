package org.heartwood.contracts;

/** Something that happened. It travels as the {@code data} of a CloudEvent, on a topic of its own. */
public interface Event {
    Topic topic();

    /** What it happened to. Events of one tenant and subject share a partition. */
    String subject();

    /** Rises only with a change that an existing reader could not follow. */
    default int schemaVersion() {
        return 1;
    }

    /** The CloudEvents type, such as {@code org.heartwood.stand-measured.v1}. */
    default String type() {
        return "org." + topic().topicName() + ".v" + schemaVersion();
    }
}
