package org.reweigh.app.rulebook.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * A location in a draft's JSON tree, which may have no value yet.
 *
 * @param path as errors name it: {@code screens[2].test.at_least}
 * @param key its key in an object; in a list, the list's own key
 * @param place its index in a list, or -1
 */
record DraftJsonLocation(JsonNode parent, String path, String key, int place) {

    static DraftJsonLocation of(ObjectNode root, String key) {
        return new DraftJsonLocation(root, key, key, -1);
    }

    JsonNode get() {
        return place < 0 ? parent.path(key) : parent.path(place);
    }

    boolean isFilled() {
        return !get().isMissingNode() && !get().isNull();
    }

    void set(JsonNode value) {
        if (place < 0) {
            ((ObjectNode) parent).set(key, value);
        } else {
            ((ArrayNode) parent).set(place, value);
        }
    }

    void clear() {
        if (place < 0) {
            ((ObjectNode) parent).remove(key);
        } else {
            ((ArrayNode) parent).remove(place);
        }
    }

    DraftJsonLocation child(String name) {
        return new DraftJsonLocation(get(), path + "." + name, name, -1);
    }

    DraftJsonLocation item(int index) {
        return new DraftJsonLocation(get(), path + "[" + index + "]", key, index);
    }
}
