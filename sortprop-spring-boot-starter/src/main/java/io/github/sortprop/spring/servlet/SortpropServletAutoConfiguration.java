package io.github.sortprop.spring.servlet;

import io.github.sortprop.spring.SortpropAutoConfiguration;
import io.github.sortprop.spring.internal.decision.RequestDecider;
import io.github.sortprop.spring.internal.servlet.ServletConfiguration;
import jakarta.servlet.Filter;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Import;

/** Registers the header filters and the server's hook in a servlet app. */
@AutoConfiguration(after = SortpropAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(Filter.class)
@ConditionalOnBean(RequestDecider.class)
@Import(ServletConfiguration.class)
public final class SortpropServletAutoConfiguration {

    SortpropServletAutoConfiguration() {}
}
