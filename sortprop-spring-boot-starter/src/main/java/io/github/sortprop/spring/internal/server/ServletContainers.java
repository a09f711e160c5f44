package io.github.sortprop.spring.internal.server;

import io.undertow.servlet.spec.HttpServletRequestImpl;
import io.undertow.util.DateUtils;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.RequestFacade;
import org.apache.tomcat.util.http.FastHttpDateFormat;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.FormFields;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Asks a servlet container what the Servlet API does not tell. An answer is empty on an unknown container, and on one
 * that hides its classes from a WAR. Each container has a class of its own, which loads only there.
 */
public final class ServletContainers {

    private ServletContainers() {}

    public static ServletRequest innermost(ServletRequest request) {
        ServletRequest own = request;
        while (own instanceof ServletRequestWrapper wrapper) {
            own = wrapper.getRequest();
        }
        return own;
    }

    public static Optional<FormLimits> formLimits(ServletRequest request) {
        return ask(request, Access::formLimits);
    }

    /** The address at the other end of the socket; null if it cannot be told. */
    public static @Nullable String peer(ServletRequest request) {
        return ask(request, Access::peer)
                .orElseGet(() -> innermost(request) instanceof HttpServletRequest own
                        ? Addresses.unlessForwarded(own.getRemoteAddr(), own::getHeader)
                        : null);
    }

    /** The time as the container would read it from a header, or -1 where it would not. */
    public static Optional<Long> parseDate(ServletRequest request, String line) {
        return ask(request, (container, own) -> container.parseDate(line));
    }

    private static <T> Optional<T> ask(
            ServletRequest request, BiFunction<Access, ServletRequest, @Nullable T> question) {
        ServletRequest own = innermost(request);
        String type = own.getClass().getName();
        try {
            Access container = type.startsWith("org.apache.catalina.")
                    ? new Tomcat()
                    : type.startsWith("org.eclipse.jetty.")
                            ? new Jetty()
                            : type.startsWith("io.undertow.") ? new Undertow() : null;
            return container == null ? Optional.empty() : Optional.ofNullable(question.apply(container, own));
        } catch (RuntimeException | LinkageError outOfReach) {
            return Optional.empty();
        }
    }

    private interface Access {

        @Nullable
        String peer(ServletRequest own);

        @Nullable
        FormLimits formLimits(ServletRequest own);

        long parseDate(String line);
    }

    private static final class Tomcat implements Access {

        @Override
        public String peer(ServletRequest own) {
            return behind(own).getPeerAddr();
        }

        @Override
        public FormLimits formLimits(ServletRequest own) {
            Connector connector = behind(own).getConnector();
            return new FormLimits(connector.getMaxPostSize(), connector.getMaxParameterCount());
        }

        @Override
        public long parseDate(String line) {
            return FastHttpDateFormat.parseDate(line);
        }

        private static Request behind(ServletRequest facade) {
            Field field = Objects.requireNonNull(ReflectionUtils.findField(RequestFacade.class, "request"));
            ReflectionUtils.makeAccessible(field);
            return (Request) Objects.requireNonNull(ReflectionUtils.getField(field, facade));
        }
    }

    private static final class Jetty implements Access {

        /** Each Servlet version has its own request class, with this method in common. */
        @Override
        public @Nullable String peer(ServletRequest own) {
            Object core = ReflectionUtils.invokeMethod(ClassUtils.getMethod(own.getClass(), "getRequest"), own);
            return core == null ? null : NativeRequests.peerOf(core);
        }

        @Override
        public FormLimits formLimits(ServletRequest own) {
            ServletContext context = own.getServletContext();
            return new FormLimits((Integer) context.getAttribute(FormFields.MAX_LENGTH_ATTRIBUTE), (Integer)
                    context.getAttribute(FormFields.MAX_FIELDS_ATTRIBUTE));
        }

        @Override
        public long parseDate(String line) {
            try {
                return HttpFields.from(new HttpField("Date", line)).getDateField("Date");
            } catch (IllegalArgumentException noDate) {
                return -1;
            }
        }
    }

    private static final class Undertow implements Access {

        @Override
        public @Nullable String peer(ServletRequest own) {
            return NativeRequests.peerOf(((HttpServletRequestImpl) own).getExchange());
        }

        @Override
        public @Nullable FormLimits formLimits(ServletRequest own) {
            return null;
        }

        @Override
        public long parseDate(String line) {
            return Optional.ofNullable(DateUtils.parseDate(line))
                    .map(date -> date.toInstant().toEpochMilli())
                    .orElse(-1L);
        }
    }
}
