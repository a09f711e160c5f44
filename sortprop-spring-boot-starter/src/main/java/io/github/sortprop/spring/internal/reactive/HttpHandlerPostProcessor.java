package io.github.sortprop.spring.internal.reactive;

import java.lang.reflect.Modifier;
import java.util.function.UnaryOperator;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.NativeDetector;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.ClassUtils;

/**
 * Decorates the handler that the server gets, be it Boot's or the app's own. An {@code HttpHandlerDecoratorFactory} would
 * reach only Boot's, and is a {@code Function}, which Spring Cloud Function takes for one of the app's.
 */
final class HttpHandlerPostProcessor implements BeanPostProcessor {
    private final ConfigurableListableBeanFactory beans;
    private final UnaryOperator<HttpHandler> decorator;

    HttpHandlerPostProcessor(ConfigurableListableBeanFactory beans, UnaryOperator<HttpHandler> decorator) {
        this.beans = beans;
        this.decorator = decorator;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof HttpHandler handler) || !beans.containsBeanDefinition(name)) {
            return bean;
        }
        HttpHandler decorated = decorator.apply(handler);
        Class<?> declared =
                beans.getMergedBeanDefinition(name).getResolvableType().toClass();
        return decorated.equals(handler)
                        || declared.isAssignableFrom(HttpHandler.class)
                        || NativeDetector.inNativeImage()
                ? decorated
                : keepingType(handler, decorated);
    }

    /** The app may inject its handler by the class that it declared, or have Spring call its other methods. */
    private static Object keepingType(HttpHandler handler, HttpHandler decorated) {
        ProxyFactory proxy = new ProxyFactory(handler);
        Class<?> type = handler.getClass();
        int handle = ClassUtils.getMethod(type, "handle", ServerHttpRequest.class, ServerHttpResponse.class)
                .getModifiers();
        proxy.setProxyTargetClass(!Modifier.isFinal(type.getModifiers()) && !Modifier.isFinal(handle));
        proxy.addAdvice((MethodInterceptor) call -> call.getMethod().getName().equals("handle")
                        && call.getArguments().length == 2
                        && call.getArguments()[0] instanceof ServerHttpRequest request
                        && call.getArguments()[1] instanceof ServerHttpResponse response
                ? decorated.handle(request, response)
                : call.proceed());
        return proxy.getProxy(type.getClassLoader());
    }
}
