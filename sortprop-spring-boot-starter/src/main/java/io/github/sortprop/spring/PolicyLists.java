package io.github.sortprop.spring;

import java.util.ArrayList;
import java.util.List;

/** The header names, or prefixes that end in {@code *}, under each policy. */
public sealed class PolicyLists permits RequestPolicyLists {

    /** Header names, or prefixes ending in *, that keep their first value. */
    private List<String> first = new ArrayList<>();

    /** Header names, or prefixes ending in *, that keep their last value. */
    private List<String> last = new ArrayList<>();

    /** Header names, or prefixes ending in *, that lose their copies, on lines or joined, while different values stay. */
    private List<String> collapse = new ArrayList<>();

    /** Header names, or prefixes ending in *, whose lines are joined into one. */
    private List<String> merge = new ArrayList<>();

    /** Header names, or prefixes ending in *, whose lines are joined without repeated members. */
    private List<String> unique = new ArrayList<>();

    /** Header names, or prefixes ending in *, whose lines are left as they came. */
    private List<String> preserve = new ArrayList<>();

    PolicyLists() {}

    public List<String> getFirst() {
        return first;
    }

    public void setFirst(List<String> first) {
        this.first = first;
    }

    public List<String> getLast() {
        return last;
    }

    public void setLast(List<String> last) {
        this.last = last;
    }

    public List<String> getCollapse() {
        return collapse;
    }

    public void setCollapse(List<String> collapse) {
        this.collapse = collapse;
    }

    public List<String> getMerge() {
        return merge;
    }

    public void setMerge(List<String> merge) {
        this.merge = merge;
    }

    public List<String> getUnique() {
        return unique;
    }

    public void setUnique(List<String> unique) {
        this.unique = unique;
    }

    public List<String> getPreserve() {
        return preserve;
    }

    public void setPreserve(List<String> preserve) {
        this.preserve = preserve;
    }
}
