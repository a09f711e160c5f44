package io.github.sortprop.http;

/**
 * What happened to one repeated header. It holds no header value.
 *
 * @param name the header's name: as the rules spell it where they list it, else as first sent
 * @param rule the lower-case name or {@code prefix*} that matched, else {@code other}. A client cannot make up a new
 *     one, so it is safe as a metric tag
 * @param policy the policy that applied
 * @param outcome what the policy did
 */
public record HeaderEvent(String name, String rule, HeaderPolicy policy, HeaderOutcome outcome) {}
