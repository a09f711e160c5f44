package io.github.sortprop.sample;

import io.github.sortprop.Property;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a JSON array of properties, of bounded size. Spring's own errors would quote Content-Type and name no cause. */
final class PropertiesBody {

    private static final int MAX_BYTES = 16 << 20;
    private static final String SHAPE = " Send [{\"key\": \"...\", \"value\": \"...\"}].";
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
        JsonNode array = parse(bytes(request), requireJson(request));
        if (!array.isArray()) {
            throw badRequest("The body is not a JSON array." + SHAPE);
        }
        List<Property> properties = new ArrayList<>();
        for (JsonNode item : array) {
            int index = properties.size();
            properties.add(new Property(text(item, "key", index), text(item, "value", index)));
            for (String field : item.propertyNames()) {
                if (!Set.of("key", "value").contains(field)) {
                    throw badRequest("Item " + index + " has the unknown field \"" + field + "\"." + SHAPE);
                }
            }
        }
        return properties;
    }

    private static byte[] bytes(HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() <= MAX_BYTES) {
            byte[] body = request.getInputStream().readNBytes(MAX_BYTES + 1);
            if (body.length <= MAX_BYTES) {
                return body;
            }
        }
        throw new ResponseStatusException(
                HttpStatus.CONTENT_TOO_LARGE, "The body is over 16 MB. Send fewer properties.");
    }

    /** With no declared charset, Jackson tells UTF-8, UTF-16 and UTF-32 apart by the first bytes. */
    private static JsonNode parse(byte[] body, @Nullable Charset declared) {
        try {
            return declared == null
                    ? JSON.readTree(body)
                    : JSON.readTree(declared.newDecoder()
                            .decode(ByteBuffer.wrap(body))
                            .toString()
                            .replaceFirst("^\uFEFF", ""));
        } catch (CharacterCodingException e) {
            throw badRequest("The body is not in the charset that Content-Type names. Save it as UTF-8.");
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            throw badRequest(
                    "Malformed JSON" + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
                            + ": " + e.getOriginalMessage());
        }
    }

    private static String text(JsonNode item, String field, int index) {
        if (!item.path(field).isString()) {
            throw badRequest("Item " + index + " has no string \"" + field + "\"." + SHAPE);
        }
        return item.path(field).asString();
    }

    private static ResponseStatusException badRequest(String detail) {
        return new ResponseStatusException(HttpStatus.BAD_REQUEST, detail);
    }
}
