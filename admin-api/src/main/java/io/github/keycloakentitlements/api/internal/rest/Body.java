package io.github.keycloakentitlements.api.internal.rest;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call's body, which has arrived whole. Its faults show only when it is read, so they tell an outsider nothing. */
public final class Body {
    private final byte[] bytes;
    private final int mostBytes;

    private Body(byte[] bytes, int mostBytes) {
        this.bytes = bytes;
        this.mostBytes = mostBytes;
    }

    static Body receive(@Nullable InputStream in, int mostBytes) {
        try {
            return new Body(in == null ? new byte[0] : in.readNBytes(mostBytes + 1), mostBytes);
        } catch (IOException e) {
            throw new InvalidInputException("the body could not be read", e);
        }
    }

    /** One more than the limit, if the body is past it. */
    public byte[] bytes() {
        return bytes.clone();
    }

    public Members json() {
        return new Members("", Json.parseObject(TextInput.read(bytes, "the body", mostBytes)));
    }

    /** A JSON object with no members but these, so that nobody believes that something else was set. */
    public Members jsonWithOnly(String... known) {
        Members object = json();
        for (String name : object.values().keySet()) {
            if (!List.of(known).contains(name)) {
                throw new InvalidInputException(
                        "the body has the unknown member " + quote(name) + "; it takes " + String.join(" or ", known));
            }
        }
        return object;
    }
}
