package io.github.sortprop.spring;

import java.util.ArrayList;
import java.util.List;

/** Adds the one policy that only a request can have. */
public final class RequestPolicyLists extends PolicyLists {

    /** Header names, or prefixes ending in *, whose different values get the request a 400. */
    private List<String> reject = new ArrayList<>();

    RequestPolicyLists() {}

    public List<String> getReject() {
        return reject;
    }

    public void setReject(List<String> reject) {
        this.reject = reject;
    }
}
