package org.reweigh.files.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.problem.ProblemException;

class JsonValueTest {
    @Test
    void aFaultNamesTheFileTheLineAndTheKey() {
        JsonValue json = parse("{\n\"indexes\": [\n{\"base_value\": \"1000\"}\n]}");

        assertThatThrownBy(() ->
                        json.get("indexes").items().get(0).get("base_value").positive())
                .hasMessage(
                        "a.json, line 3, key indexes[0].base_value: Found \"1000\"; expected a number, without quotes.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "{\"a\": 1,}", "{\"a\": 1, \"a\": 2}", "{} {}", "{\"a\": [1, 2"})
    void textThatIsNotOneSoundObjectIsRefused(String text) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(ProblemException.class)
                .hasMessageStartingWith("a.json");
    }

    @Test
    void nestingStopsAt64Levels() {
        assertThat(parse("[".repeat(64) + "]".repeat(64)).items()).hasSize(1);
        assertThatThrownBy(() -> parse("[".repeat(65) + "]".repeat(65)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("more than 64 levels");
    }

    @Test
    void everyUnknownKeyIsListedWithTheNearestKnownOne() {
        assertThatThrownBy(() -> parse("{\"nmae\": 1, \"colour\": 2}").allowOnly("name", "format"))
                .hasMessageContainingAll("Did you mean name?", "\"colour\" isn't a known key. Use name or format.");
    }

    @Test
    void numbersAndDatesMustBeOfTheKindAskedFor() {
        JsonValue json =
                parse("{\"rate\": 30, \"count\": 2.5, \"date\": \"2025-02-30\", \"flag\": \"yes\", \"huge\": 1e999}");

        assertThatThrownBy(json.get("rate")::fraction).hasMessageContaining("0.3 for 30%");
        assertThatThrownBy(() -> json.get("count").wholeNumber(1, 9))
                .hasMessageContaining("a whole number from 1 to 9");
        assertThatThrownBy(json.get("date")::date).hasMessageContaining("a real date");
        assertThatThrownBy(() -> json.flag("flag")).hasMessageContaining("true or false");
        assertThatThrownBy(json.get("huge")::number).isInstanceOf(ProblemException.class);
    }

    @Test
    void aNullIsAKeyLeftOut() {
        assertThat(parse("{\"a\": null}").optional("a")).isEmpty();
        assertThatThrownBy(() -> parse("{\"a\": null}").get("a")).hasMessageContaining("\"a\" is missing");
    }

    private static JsonValue parse(String text) {
        return JsonValue.parse("a.json", text.getBytes(StandardCharsets.UTF_8));
    }
}
