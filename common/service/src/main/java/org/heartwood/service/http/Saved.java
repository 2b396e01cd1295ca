package org.heartwood.service.http;

import org.jboss.resteasy.reactive.RestResponse;

/** What is on record after a write, and whether the write made it. */
public record Saved<T>(T value, boolean created) {
    public RestResponse<T> response() {
        return RestResponse.status(created ? RestResponse.Status.CREATED : RestResponse.Status.OK, value);
    }
}
