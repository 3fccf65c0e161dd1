package io.github.keycloakentitlements.policy.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;

/** Tells where the values of a JSON text stand, for errors that name a line. */
public final class JsonPlaces {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonPlaces() {}

    /** The line on which an item of an array starts, or that of a lone value. It is 1 if the text has no such item. */
    public static int lineOfItem(String json, int index) {
        try (JsonParser parser = FACTORY.createParser(json)) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                parser.nextToken();
                for (int at = 0; at < index && parser.hasCurrentToken(); at++) {
                    parser.skipChildren().nextToken();
                }
            }
            return parser.hasCurrentToken() ? parser.currentTokenLocation().getLineNr() : 1;
        } catch (IOException notJson) {
            return 1;
        }
    }
}
