package org.heartwood.system.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.heartwood.json.Json;
import org.heartwood.system.schemas.BreakingChanges.Use;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakingChangesTest {
    private static final String API = """
            {'paths': {'/logs': {'post': {
               'operationId': 'add', 'security': [{'client': ['write']}],
               'parameters': [{'in': 'query', 'name': 'dry', 'required': false, 'schema': {'type': 'boolean'}}],
               'requestBody': {'content': {'text/csv': {}, 'application/json': {'schema': {'$ref': '#/in'}}}},
               'responses': {'201': {'content': {'application/json': {'schema': {'$ref': '#/out'}}}}}}}},
             'in': {'required': ['unit'], 'properties': {'unit': {'enum': ['kg', 't']}, 'next': {'$ref': '#/in'},
                    'mass': {'oneOf': [{'type': 'number'}, {'type': 'object'}]}}},
             'out': {'required': ['id'], 'properties': {'id': {'type': 'string'}, 'rings': {'items': {'type': 'integer'}}}}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /logs                | /trees                    | post /logs is gone
            'add'                | 'create'                  | another operationId
            'write'              | 'admin'                   | another security
            'dry'                | 'wet'                     | query dry is gone
            'required': false    | 'required': true          | query dry is now required
            text/csv             | text/plain                | text/csv is gone
            201                  | 200                       | 201 is gone
            ['unit']             | ['unit', 'mass']          | /mass is now required
            'kg', 't'            | 'kg'                      | /unit has lost the value t
            {'type': 'number'},  | ``                        | /mass has another type
            ['id']               | []                        | /id may now be absent
            'rings'              | 'years'                   | /rings is gone
            'integer'            | 'string'                  | /rings/* has another type""")
    void aBreakingChangeIsNamed(String from, String to, String expected) {
        assertThat(after(from, to)).singleElement().asString().contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'kg', 't'            | 'kg', 't', 'lb'
            ['unit']             | []
            ['id']               | ['id', 'rings']
            'next'               | 'note': {}, 'next'
            {'type': 'boolean'}  | {'oneOf': [{'type': 'boolean'}, {'type': 'string'}]}
            {'/logs'             | {'/trees': {'get': {}}, '/logs'""")
    void anAdditionBreaksNobody(String from, String to) {
        assertThat(after(from, to)).isEmpty();
    }

    @Test
    void anEventMayGainOnlyOptionalFields() {
        JsonNode was = json("{'properties': {'a': {'enum': ['x']}}}");
        assertThat(BreakingChanges.inSchema(was, json("{'properties': {'a': {'enum': ['x']}, 'b': {}}}"), Use.EVENT))
                .isEmpty();
        assertThat(BreakingChanges.inSchema(
                        was, json("{'properties': {'a': {'enum': ['x', 'y']}}, 'required': ['b']}"), Use.EVENT))
                .containsExactlyInAnyOrder("/a has the new value y", "/b is now required");
    }

    private static List<String> after(String from, String to) {
        assertThat(API).contains(from);
        return BreakingChanges.inOpenApi(json(API), json(API.replace(from, to)));
    }

    private static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }
}
