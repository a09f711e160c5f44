package io.github.sortprop.sample;

import io.github.sortprop.Property;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.json.JsonMapper;

/** Reads a JSON array of properties as a stream. Spring's own errors would quote Content-Type and name no cause. */
final class PropertiesBody {

    private static final String SHAPE = " Send [{\"key\": \"...\", \"value\": \"...\"}].";
    private static final String WRONG_CHARSET =
            "The body is not in the charset that Content-Type names. Save it as UTF-8.";
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private PropertiesBody() {}

    /** Returns the charset that the request declares, if any. */
    static @Nullable Charset requireJson(HttpServletRequest request) {
        try {
            MediaType type = MediaType.parseMediaType(String.valueOf(request.getContentType()));
            if (type.equalsTypeAndSubtype(MediaType.APPLICATION_JSON)) {
                return type.getCharset();
            }
        } catch (InvalidMediaTypeException unreadable) {
            // Refused below, without the message that quotes it.
        }
        throw new ResponseStatusException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send Content-Type: application/json.");
    }

    static List<Property> read(HttpServletRequest request) throws IOException {
        Charset declared = requireJson(request);
        try (JsonParser json = open(BoundedBody.of(request), declared)) {
            if (json.nextToken() != JsonToken.START_ARRAY) {
                throw badRequest("The body is not a JSON array." + SHAPE);
            }
            List<Property> properties = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                properties.add(item(json, properties.size()));
            }
            if (json.nextToken() != null) {
                throw badRequest("Malformed JSON: there is more after the array.");
            }
            return properties;
        } catch (CharacterCodingException e) {
            throw badRequest(WRONG_CHARSET);
        } catch (JacksonException e) {
            throw badRequest(e.getCause() instanceof CharacterCodingException ? WRONG_CHARSET : describe(e));
        }
    }

    /** With no declared charset, Jackson tells UTF-8, UTF-16 and UTF-32 apart by the first bytes. */
    private static JsonParser open(InputStream body, @Nullable Charset declared) throws IOException {
        if (declared == null) {
            return JSON.createParser(body);
        }
        PushbackReader text = new PushbackReader(new InputStreamReader(body, declared.newDecoder()));
        int first = text.read();
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            text.unread(first);
        }
        return JSON.createParser(text);
    }

    private static Property item(JsonParser json, int index) {
        Map<String, String> fields = new HashMap<>();
        if (json.isExpectedStartObjectToken()) {
            for (String field = json.nextName(); field != null; field = json.nextName()) {
                if (!field.equals("key") && !field.equals("value")) {
                    throw badRequest("Item " + index + " has the unknown field \"" + field + "\"." + SHAPE);
                }
                fields.put(field, required(json.nextStringValue(), field, index));
            }
        }
        return new Property(required(fields.get("key"), "key", index), required(fields.get("value"), "value", index));
    }

    private static String required(@Nullable String text, String field, int index) {
        if (text == null) {
            throw badRequest("Item " + index + " has no string \"" + field + "\"." + SHAPE);
        }
        return text;
    }

    private static String describe(JacksonException e) {
        TokenStreamLocation at = e.getLocation();
        return "Malformed JSON" + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
                + ": " + e.getOriginalMessage();
    }

    private static ResponseStatusException badRequest(String detail) {
        return new ResponseStatusException(HttpStatus.BAD_REQUEST, detail);
    }
}
