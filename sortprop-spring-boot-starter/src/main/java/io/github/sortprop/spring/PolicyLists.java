package io.github.sortprop.spring;

import java.util.ArrayList;
import java.util.List;

/** The header names, or prefixes that end in {@code *}, under each policy. */
public sealed class PolicyLists permits RequestPolicyLists {

    /** Header names, or prefixes ending in *, that keep their first value. */
    private List<String> first = new ArrayList<>();

    /** Header names, or prefixes ending in *, that keep their last value. */
    private List<String> last = new ArrayList<>();

    /** Header names, or prefixes ending in *, whose equal values become one while different ones stay. */
    private List<String> collapse = new ArrayList<>();

    /** Header names, or prefixes ending in *, whose lines are joined into one. */
    private List<String> merge = new ArrayList<>();

    /** Header names, or prefixes ending in *, whose lines are joined without repeated members. */
    private List<String> unique = new ArrayList<>();

    /** Header names, or prefixes ending in *, whose lines are left as they came. */
    private List<String> preserve = new ArrayList<>();

    PolicyLists() {}

    /**
     * Gets {@code first}.
     *
     * @return the headers that keep their first value
     */
    public List<String> getFirst() {
        return first;
    }

    /**
     * Sets {@code first}.
     *
     * @param first the headers that keep their first value
     */
    public void setFirst(List<String> first) {
        this.first = first;
    }

    /**
     * Gets {@code last}.
     *
     * @return the headers that keep their last value
     */
    public List<String> getLast() {
        return last;
    }

    /**
     * Sets {@code last}.
     *
     * @param last the headers that keep their last value
     */
    public void setLast(List<String> last) {
        this.last = last;
    }

    /**
     * Gets {@code collapse}.
     *
     * @return the headers whose equal values become one while different ones stay
     */
    public List<String> getCollapse() {
        return collapse;
    }

    /**
     * Sets {@code collapse}.
     *
     * @param collapse the headers whose equal values become one while different ones stay
     */
    public void setCollapse(List<String> collapse) {
        this.collapse = collapse;
    }

    /**
     * Gets {@code merge}.
     *
     * @return the headers whose lines are joined into one
     */
    public List<String> getMerge() {
        return merge;
    }

    /**
     * Sets {@code merge}.
     *
     * @param merge the headers whose lines are joined into one
     */
    public void setMerge(List<String> merge) {
        this.merge = merge;
    }

    /**
     * Gets {@code unique}.
     *
     * @return the headers whose lines are joined without repeated members
     */
    public List<String> getUnique() {
        return unique;
    }

    /**
     * Sets {@code unique}.
     *
     * @param unique the headers whose lines are joined without repeated members
     */
    public void setUnique(List<String> unique) {
        this.unique = unique;
    }

    /**
     * Gets {@code preserve}.
     *
     * @return the headers whose lines are left as they came
     */
    public List<String> getPreserve() {
        return preserve;
    }

    /**
     * Sets {@code preserve}.
     *
     * @param preserve the headers whose lines are left as they came
     */
    public void setPreserve(List<String> preserve) {
        this.preserve = preserve;
    }
}
