package io.github.sortprop.spring.servlet;

import io.github.sortprop.Property;
import io.github.sortprop.spring.internal.decision.RequestDecision;
import io.github.sortprop.spring.internal.servlet.ReceivedServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import org.springframework.util.Assert;

/** A servlet request's header lines before normalization, for audit and for checking signatures. */
public final class ReceivedHeaders {

    private ReceivedHeaders() {}

    /**
     * Gives the lines as the container received them, whatever sortprop and other filters show. One name's lines are
     * together and in the order sent; the order and the case of the names are the container's.
     *
     * @param request the current request, wrapped or not. It must not have ended, since containers reuse their requests
     * @return an unmodifiable list of name and value, credentials included
     */
    public static List<Property> of(HttpServletRequest request) {
        ReceivedServletRequest received = new ReceivedServletRequest(request);
        RequestDecision before = received.hooksDecision();
        List<Property> lines = received.linesAsReceived().groupedByName();
        // Tomcat drops the decision before the next request overwrites the buffer that was just read.
        Assert.state(Objects.equals(received.hooksDecision(), before), "The request has ended");
        return lines;
    }
}
