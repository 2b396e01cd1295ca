package org.heartwood.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** PostgreSQL refuses to run as root, which is the only user in many containers. */
enum OrdinaryUser {
    /** Whoever runs the launcher, when that is not root. */
    SELF,
    /** Root in a user namespace of its own, where it has another number and no privileges. */
    NAMESPACE,
    /** For root where user namespaces are not allowed, as under Docker's default rules. It keeps root's access to files, since the programs and data may be in root's home. */
    NOBODY;

    private static final int NOBODY_ID = 65_534;

    static OrdinaryUser choose() {
        if (!Commands.run(List.of("id", "-u")).output().equals("0")) {
            return SELF;
        }
        return Stream.of(NAMESPACE, NOBODY)
                .filter(user -> Commands.run(user.running(List.of("true"))).succeeded())
                .findFirst()
                .orElseThrow(() -> new LaunchException("PostgreSQL does not run as root. Run as an ordinary user."));
    }

    List<String> running(List<String> command) {
        List<String> whole = new ArrayList<>(
                switch (this) {
                    case SELF -> List.of();
                    case NAMESPACE -> List.of("unshare", "-U");
                    case NOBODY ->
                        List.of(
                                "setpriv",
                                "--reuid=" + NOBODY_ID,
                                "--regid=" + NOBODY_ID,
                                "--clear-groups",
                                "--securebits=+no_setuid_fixup",
                                "--inh-caps=+dac_override",
                                "--ambient-caps=+dac_override");
                });
        whole.addAll(command);
        return whole;
    }

    /** Lets this user write in the directory. */
    void give(Path directory) throws IOException {
        if (this == NOBODY) {
            try (Stream<Path> paths = Files.walk(directory)) {
                for (Path path : paths.toList()) {
                    Files.setAttribute(path, "unix:uid", NOBODY_ID, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }
}
