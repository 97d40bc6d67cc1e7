package org.reweigh.files.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.testing.TestRuleBooks;

/** Holds the schema, the reader and the manual to one format. */
class RuleBookSchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(RuleBookLoader.schema());

    /** What no built-in rule book or example has. */
    private static final String THE_REST = new TestRuleBooks()
            .with("$schema", "'rule-book.schema.json'")
            .with(
                    "schedule",
                    "{'reconstitution_months': [6], 'effective_date': {'day': 20, 'calendar_day_offset': 2, 'if_closed': 'next'}}")
            .screen("""
                    {'type': 'any_of', 'tests': [
                      {'type': 'after', 'column': 'x', 'date': '2020-01-01'},
                      {'type': 'among_largest', 'measure': {'type': 'days_since', 'column': 'x'}, 'count': 5, 'for_incumbents': 6},
                      {'type': 'threshold', 'at_most': 2, 'measure':
                        {'type': 'ratio', 'of': 'price', 'to': {'type': 'column', 'column': 'y', 'unit': 'price'}, 'unit': 'number'}}]}
                    """)
            .with("weighting", """
                    {'scheme': 'inverse', 'by': 'price', 'caps': [
                      {'type': 'single', 'limit': 0.1}, {'type': 'issuer', 'limit': 0.1},
                      {'type': 'group', 'column': 'z', 'limit': 0.1, 'values': ['a']},
                      {'type': 'aggregate', 'limit': 0.25, 'those_above': 0.05, 'sum_limit': 0.5, 'per': 'security'}]}
                    """)
            .json();

    @Test
    void everyBuiltInRuleBookAndExampleIsValidToBoth() throws IOException {
        List<String> books = new ArrayList<>(List.of(THE_REST));
        RuleBookLoader.BUILT_IN.forEach(
                id -> books.add(RuleBookLoader.builtIn(id).source()));
        for (File example : new File("docs/examples").listFiles((folder, name) -> name.endsWith(".json"))) {
            books.add(Files.readString(example.toPath()));
        }
        for (String book : books) {
            assertThat(SCHEMA.validate(JSON.readTree(book))).isEmpty();
            assertThat(RuleBookLoader.parse("book.json", book).source()).isEqualTo(book);
        }
    }

    @Test
    void bothKnowTheSameKeysAndNeedTheSameOnes() throws IOException {
        for (String text : List.of(THE_REST, Files.readString(Path.of("docs/examples/equal-weight-buffer.json")))) {
            JsonNode book = JSON.readTree(text);
            for (ObjectNode object : objects(book).toList()) {
                ObjectNode whole = object.deepCopy();
                for (String key : whole.properties().stream()
                        .map(Map.Entry::getKey)
                        .filter(key -> !key.endsWith("_months"))
                        .toList()) {
                    JsonNode value = object.remove(key);
                    assertAgree(book, "without " + key + " in " + whole);
                    object.set(key, value);
                }
                object.put("unheard_of", 1);
                assertAgree(book, "with another key in " + whole);
                object.remove("unheard_of");
            }
        }
    }

    @Test
    void theManualHasTheSchemaAndNamesEachOfItsKeysAndWords() throws IOException {
        JsonNode schema = JSON.readTree(RuleBookLoader.schema());
        List<String> words = new ArrayList<>();
        objects(schema).forEach(object -> {
            object.path("properties").fieldNames().forEachRemaining(words::add);
            object.path("enum").forEach(word -> words.add(word.asText()));
            words.add(object.path("const").asText("1"));
        });
        words.removeIf(word -> word.equals("1") || word.matches("\\w+_(mon|tues|wednes|thurs|fri)day"));

        assertThat(Files.readString(Path.of("docs/rule-book.schema.json")))
                .isEqualToNormalizingNewlines(RuleBookLoader.schema());
        assertThat(Files.readString(Path.of("docs/own-rule-books.md")).replace('"', '`'))
                .contains(words.stream().map(word -> "`" + word + "`").toList());
    }

    private static void assertAgree(JsonNode book, String change) {
        boolean read = true;
        try {
            RuleBookLoader.parse("book.json", book.toString());
        } catch (ProblemException refusal) {
            read = false;
        }
        assertThat(SCHEMA.validate(book).isEmpty()).as(change).isEqualTo(read);
    }

    private static Stream<ObjectNode> objects(JsonNode node) {
        return Stream.concat(
                node instanceof ObjectNode object ? Stream.of(object) : Stream.empty(),
                StreamSupport.stream(node.spliterator(), false).flatMap(RuleBookSchemaTest::objects));
    }
}
