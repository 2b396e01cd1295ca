package org.heartwood.launcher;

/** What an operator, or a fault, can do to a server. Its address and its data outlast all of them. */
public interface Controls {
    /** Starts it unless it is running, and waits until it is ready. */
    void start();

    /** Asks it to finish, and waits until it has. */
    void stop();

    /** {@code kill -9}. Returns once it is gone. */
    void kill();

    /** Freezes it. Its connections stay open and nothing answers on them. */
    void pause();

    /** Undoes {@link #pause}, if it is paused. */
    void resume();

    default void restart() {
        stop();
        start();
    }
}
