package org.heartwood.service.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Discriminator;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Carries the JSON Schemas that we derive over into MicroProfile's model of them. */
final class Models {
    private Models() {}

    static Schema schema(JsonNode json) {
        Schema schema = OASFactory.createSchema();
        for (Map.Entry<String, JsonNode> keyword : json.properties()) {
            JsonNode value = keyword.getValue();
            switch (keyword.getKey()) {
                case "$ref" -> schema.setRef(value.asText());
                case "type" ->
                    schema.addType(Schema.SchemaType.valueOf(value.asText().toUpperCase(Locale.ROOT)));
                case "format" -> schema.setFormat(value.asText());
                case "title" -> schema.setTitle(value.asText());
                case "description" -> schema.setDescription(value.asText());
                case "enum" -> value.forEach(label -> schema.addEnumeration(label.asText()));
                case "required" -> value.forEach(name -> schema.addRequired(name.asText()));
                case "oneOf" -> value.forEach(choice -> schema.addOneOf(schema(choice)));
                case "items" -> schema.setItems(schema(value));
                case "propertyNames" -> schema.setPropertyNames(schema(value));
                case "additionalProperties" -> schema.setAdditionalPropertiesSchema(schema(value));
                case "discriminator" -> schema.setDiscriminator(discriminator(value));
                case "properties" ->
                    value.properties().forEach(field -> schema.addProperty(field.getKey(), schema(field.getValue())));
                default -> throw new IllegalArgumentException("No OpenAPI form of " + keyword.getKey());
            }
        }
        return schema;
    }

    static Schema file() {
        return OASFactory.createSchema().type(List.of(Schema.SchemaType.STRING)).format("binary");
    }

    private static Discriminator discriminator(JsonNode json) {
        Discriminator discriminator = OASFactory.createDiscriminator()
                .propertyName(json.path("propertyName").asText());
        json.path("mapping")
                .properties()
                .forEach(kind ->
                        discriminator.addMapping(kind.getKey(), kind.getValue().asText()));
        return discriminator;
    }
}
