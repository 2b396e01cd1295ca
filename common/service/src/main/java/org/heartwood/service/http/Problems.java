package org.heartwood.service.http;

import io.quarkus.logging.Log;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into a {@link Problem}. */
public class Problems {
    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        return response(Problem.of(refusal));
    }

    @ServerExceptionMapper
    public Response notServed(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        String detail = switch (status) {
            case 404 -> "There is no such route; /q/openapi lists them";
            case 405 -> "This route does not take that method";
            case 406 -> "This route cannot answer in any media type that the Accept header allows";
            case 415 -> "This route does not take that Content-Type; JSON needs Content-Type: application/json";
            default -> String.valueOf(failure.getMessage());
        };
        return response(Problem.of(status, detail));
    }

    @ServerExceptionMapper
    public Response failed(Exception failure) {
        Log.error("A request failed", failure);
        return response(Problem.of(500, "The service failed through a defect of its own; its log has the cause"));
    }

    /** For handlers below Jakarta REST, such as the gateway's proxy. */
    public static void send(HttpServerResponse response, Problem problem) {
        if (problem.isTemporary() && !response.headers().contains(HttpHeaders.RETRY_AFTER)) {
            response.putHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        response.setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .end(Buffer.buffer(Json.write(problem)));
    }

    private static Response response(Problem problem) {
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .header(HttpHeaders.RETRY_AFTER, problem.isTemporary() ? "1" : null)
                .entity(Json.write(problem))
                .build();
    }
}
