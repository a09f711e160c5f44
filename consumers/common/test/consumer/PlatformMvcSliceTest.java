package consumer;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest
class PlatformMvcSliceTest {

    @Test
    void theLibrarysRulesApply(@Autowired MockMvc mvc) throws Exception {
        mvc.perform(get("/url").header("X-Acme-User", "ann, ann")).andExpect(status().isOk());
        mvc.perform(get("/url").header("X-Acme-User", "ann, bob")).andExpect(status().isBadRequest());
    }
}
