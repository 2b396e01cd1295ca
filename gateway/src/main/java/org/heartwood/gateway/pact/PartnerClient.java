package org.heartwood.gateway.pact;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Base64;
import org.heartwood.gateway.pact.model.Partner;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.kafka.CloudEvents;

/** Signs in at a partner and posts an event. It follows no redirect, and bounds each answer in time and size. */
@Singleton
class PartnerClient {
    private static final int PATIENCE_MILLIS = 5_000;
    private static final int MAX_ANSWER_BYTES = 64 * 1024;

    private final Vertx vertx;
    private final HttpClient http;

    PartnerClient(Vertx vertx) {
        this.vertx = vertx;
        this.http = vertx.createHttpClient();
    }

    Uni<Void> post(Partner partner, String secret, String event) {
        String basic = Base64.getEncoder().encodeToString((partner.clientId() + ":" + secret).getBytes(UTF_8));
        return Uni.createFrom()
                .emitter(done -> vertx.runOnContext(start -> post(
                                partner.token(),
                                "Basic " + basic,
                                "application/x-www-form-urlencoded",
                                "grant_type=client_credentials")
                        .map(PartnerClient::token)
                        .compose(token -> post(
                                partner.events(),
                                "Bearer " + token,
                                CloudEvents.CONTENT_TYPE + "; charset=UTF-8",
                                event))
                        .onComplete(answer -> done.complete(null), done::fail)));
    }

    /** Holds nothing that the other side sent, since an admin can read it. */
    static String describe(Throwable failure) {
        return failure instanceof Refusal
                ? String.valueOf(failure.getMessage())
                : "The partner did not answer: " + failure.getClass().getSimpleName();
    }

    private Future<Buffer> post(URI address, String authorization, String contentType, String body) {
        RequestOptions options = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setAbsoluteURI(address.toASCIIString())
                .setConnectTimeout(PATIENCE_MILLIS)
                .putHeader("Authorization", authorization)
                .putHeader("Content-Type", contentType);
        return http.request(options).compose(request -> {
            long timer =
                    vertx.setTimer(PATIENCE_MILLIS, late -> request.connection().close());
            return request.send(body)
                    .compose(response -> read(address, request, response))
                    .onComplete(ended -> vertx.cancelTimer(timer));
        });
    }

    private static Future<Buffer> read(URI address, HttpClientRequest request, HttpClientResponse response) {
        Promise<Buffer> answer = Promise.promise();
        Buffer body = Buffer.buffer();
        response.exceptionHandler(answer::tryFail)
                .endHandler(end -> answer.tryComplete(body))
                .handler(chunk -> {
                    if (body.appendBuffer(chunk).length() > MAX_ANSWER_BYTES) {
                        answer.tryFail(failed(address + " answered with more than " + MAX_ANSWER_BYTES + " bytes"));
                        request.connection().close();
                    }
                });
        if (response.statusCode() / 100 != 2) {
            answer.tryFail(failed(address + " answered " + response.statusCode()));
        }
        return answer.future();
    }

    private static String token(Buffer answer) {
        String token;
        try {
            token = Json.parse(answer.getBytes()).path("access_token").asText();
        } catch (Refusal notJson) {
            token = "";
        }
        if (!token.matches("[!-~]+")) {
            throw failed("The partner's token address gave no access_token");
        }
        return token;
    }

    private static Refusal failed(String detail) {
        return new Refusal(Refusal.Reason.UNAVAILABLE, detail);
    }
}
