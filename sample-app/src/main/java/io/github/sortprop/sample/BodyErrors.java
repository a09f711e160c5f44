package io.github.sortprop.sample;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;

/** Says what is wrong with a body. Spring's own answers name no cause, or quote {@code Content-Type}. */
@RestControllerAdvice
class BodyErrors {

    private static final String SHAPE = " Send [{\"key\": \"...\", \"value\": \"...\"}].";
    static final String WRONG_CHARSET = "The body is not in the charset that Content-Type names. Save it as UTF-8.";

    private static final String TOO_LARGE = "The body is over 16 MB. Send fewer properties.";

    private final long maxLength;

    BodyErrors(JsonMapper json) {
        maxLength = json.tokenStreamFactory().streamReadConstraints().getMaxDocumentLength();
    }

    /** Jackson would read up to its limit before it refused. */
    @ModelAttribute
    void refuseEarly(HttpServletRequest request) {
        if (request.getMethod().equals("POST") && request.getContentLengthLong() > maxLength) {
            throw new ResponseStatusException(HttpStatus.CONTENT_TOO_LARGE, TOO_LARGE);
        }
    }

    @ExceptionHandler
    ProblemDetail refused(ResponseStatusException e) {
        return e.getBody();
    }

    @ExceptionHandler(HttpMediaTypeNotSupportedException.class)
    ProblemDetail otherType() {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send Content-Type: application/json.");
    }

    @ExceptionHandler
    ProblemDetail unreadable(HttpMessageNotReadableException e) {
        return e.getCause() instanceof StreamConstraintsException limit
                        && limit.getOriginalMessage().startsWith("Document length")
                ? ProblemDetail.forStatusAndDetail(HttpStatus.CONTENT_TOO_LARGE, TOO_LARGE)
                : ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, describe(e.getCause()));
    }

    private static String describe(@Nullable Throwable cause) {
        if (cause instanceof MismatchedInputException mismatch
                && !mismatch.getPath().isEmpty()) {
            List<JacksonException.Reference> path = mismatch.getPath();
            String field = path.size() > 1 ? path.get(1).getPropertyName() : "key";
            String fault = mismatch instanceof UnrecognizedPropertyException ? "the unknown field" : "no string";
            return "Item %d has %s \"%s\".".formatted(path.get(0).getIndex(), fault, field) + SHAPE;
        }
        String message = cause instanceof JacksonException jackson ? jackson.getOriginalMessage() : "";
        if (message.startsWith("Trailing token")) {
            return "Malformed JSON: there is more after the array.";
        }
        if (message.startsWith("Invalid UTF-8")) {
            return WRONG_CHARSET;
        }
        if (cause instanceof JacksonException malformed && !(cause instanceof MismatchedInputException)) {
            TokenStreamLocation at = malformed.getLocation();
            return "Malformed JSON" + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
                    + ": " + message;
        }
        return "The body is not a JSON array." + SHAPE;
    }
}
