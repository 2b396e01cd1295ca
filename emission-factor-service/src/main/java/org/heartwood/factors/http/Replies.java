package org.heartwood.factors.http;

import org.heartwood.factors.store.Saved;
import org.jboss.resteasy.reactive.RestResponse;

/** How the routes answer a write. */
final class Replies {
    private Replies() {}

    static <T> RestResponse<T> of(Saved<T> saved) {
        return RestResponse.status(
                saved.created() ? RestResponse.Status.CREATED : RestResponse.Status.OK, saved.value());
    }
}
