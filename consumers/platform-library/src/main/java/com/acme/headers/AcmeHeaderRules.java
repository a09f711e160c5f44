package com.acme.headers;

import io.github.sortprop.http.HeaderPolicy;
import io.github.sortprop.spring.HeaderRulesCustomizer;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;

@AutoConfiguration
public class AcmeHeaderRules {

    @Bean
    HeaderRulesCustomizer acmeRules() {
        return rules -> rules.policy(HeaderPolicy.REJECT, "X-Acme-User").commaFree("X-Acme-User");
    }
}
