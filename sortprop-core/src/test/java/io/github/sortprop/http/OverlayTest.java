package io.github.sortprop.http;

import static io.github.sortprop.http.HeaderPolicy.COLLAPSE;
import static io.github.sortprop.http.HeaderPolicy.FIRST;
import static io.github.sortprop.http.HeaderPolicy.LAST;
import static io.github.sortprop.http.HeaderPolicy.PRESERVE;
import static io.github.sortprop.http.HeaderPolicy.REJECT;
import static io.github.sortprop.testkit.HeaderCase.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sortprop.PropertyDeduplicator;
import org.junit.jupiter.api.Test;

class OverlayTest {

    private final HeaderNormalizer.Builder builder = HeaderNormalizer.forRequests(PropertyDeduplicator.create())
            .defaultPolicy(FIRST)
            .policy(REJECT, "X-User", "X-Team", "X-Edge-*")
            .commaFree("X-Team")
            .inferList("X-Item")
            .inferCommaFree("X-Count");
    private final HeaderNormalizer base = builder.build();

    @Test
    void aLayerAddsToEveryKindOfRuleBeneathIt() {
        HeaderNormalizer both = base.overlay().policy(LAST, "X-Order").build();

        assertThat(both.ruleFor("X-Order").policy()).isEqualTo(LAST);
        assertThat(both.ruleFor("X-Edge-A").policy()).isEqualTo(REJECT);
        assertThat(both.ruleFor("X-Item").policy()).isEqualTo(PRESERVE);
        assertThat(both.defaultPolicy()).isEqualTo(FIRST);
        assertThat(both.normalize(lines("X-Team: a, b")).rejectedNames()).containsExactly("X-Team");
        assertThat(both.normalize(lines("X-Count: 3, 3")).lines()).isEqualTo(lines("X-Count: 3"));
    }

    @Test
    void aLayerWinsOnlyForTheSameNameOrPrefixAndForTheDefault() {
        HeaderNormalizer both = base.overlay()
                .policy(LAST, "x-user", "x-edge-*", "X-*")
                .defaultPolicy(LAST)
                .build()
                .overlay()
                .build();

        assertThat(both.ruleFor("X-User").policy()).isEqualTo(LAST);
        assertThat(both.ruleFor("X-Edge-A").policy()).isEqualTo(LAST);
        assertThat(both.ruleFor("X-Team").policy()).isEqualTo(REJECT);
        assertThat(both.defaultPolicy()).isEqualTo(LAST);
    }

    @Test
    void theCallsOfOneLayerMustAgree() {
        HeaderNormalizer.Builder layer = base.overlay()
                .policy(REJECT, "X-User", "x-user")
                .defaultPolicy(COLLAPSE)
                .defaultPolicy(COLLAPSE);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> layer.policy(LAST, "X-User"))
                .withMessageContaining("two policies, reject and last");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> layer.defaultPolicy(LAST))
                .withMessageContaining("collapse and last");
        assertThat(builder.defaultPolicy(LAST).build().defaultPolicy()).isEqualTo(LAST);
    }

    @Test
    void neitherItsBuilderNorALayerChangesANormalizer() {
        builder.policy(LAST, "X-Later").commaFree("X-User");
        base.overlay().policy(LAST, "X-Other").commaFree("X-User").build();

        HeaderNormalizer again = base.overlay().build();
        assertThat(again.ruleFor("X-Later").policy()).isEqualTo(FIRST);
        assertThat(again.ruleFor("X-Other").policy()).isEqualTo(FIRST);
        assertThat(again.ruleFor("X-User").syntax()).isEqualTo(HeaderSyntax.LINE);
    }

    @Test
    void aLayerOverResponsesCannotRefuse() {
        HeaderNormalizer.Builder layer = HeaderNormalizer.forResponses(PropertyDeduplicator.create())
                .build()
                .overlay();

        assertThatIllegalArgumentException().isThrownBy(() -> layer.policy(REJECT, "X-A"));
        assertThat(layer.defaultPolicy(COLLAPSE).build().defaultPolicy()).isEqualTo(COLLAPSE);
    }
}
