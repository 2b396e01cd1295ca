package org.heartwood.gateway.access;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Reads the form in place of Quarkus, whose own parser never answers a request with a malformed escape. */
@Provider
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
public class TokenRequestReader implements MessageBodyReader<TokenRequest> {
    private static final int LONGEST = 4096;

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type == TokenRequest.class;
    }

    @Override
    public TokenRequest readFrom(
            Class<TokenRequest> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        byte[] form = body.readNBytes(LONGEST + 1);
        if (form.length > LONGEST) {
            throw TokenError.invalidRequest("The form is over the limit of " + LONGEST + " bytes");
        }
        Map<String, String> fields = new HashMap<>();
        for (String field : new String(form, StandardCharsets.UTF_8).strip().split("&", -1)) {
            String[] parts = field.split("=", 2);
            if (parts.length == 2 && fields.put(decode(parts[0]), decode(parts[1])) != null) {
                throw TokenError.invalidRequest("The form has a field twice");
            }
        }
        return new TokenRequest(
                fields.getOrDefault("grant_type", ""),
                fields.get("client_id"),
                fields.get("client_secret"),
                fields.get("scope"));
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw TokenError.invalidRequest("The form has a % that is not followed by two hex digits");
        }
    }
}
