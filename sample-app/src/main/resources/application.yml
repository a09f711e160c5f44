sortprop:
  # sort orders the bean's results by key. map keeps the order in which they came.
  strategy: sort
  # Which repeat the bean keeps: first or last.
  keep: first
  # Past this many distinct keys, a large input is deduplicated in parts: less memory, perhaps more time, the same result.
  fallback-threshold: 8192
  request-headers:
    # report changes and refuses nothing, and logs and counts what enforce would do.
    mode: enforce
    # Your own headers, by name or by prefix. Standard ones have built-in rules.
    policies:
      # This turns "red, red" on one line into "red". Add X-Tag to answer its "suspected" row.
      collapse: [X-Label]
      reject: [X-Account-Id]
      preserve: [X-Audit-*]
    # An account id never holds a comma, so "7, 8" on one line is two values.
    comma-free: [X-Account-Id]
    # These paths get their headers as they came.
    exclude-paths: [/raw/**]

spring.jackson:
  factory.constraints.read.max-document-length: 16777216
  read.strict-duplicate-detection: true
  deserialization.fail-on-unknown-properties: true

management:
  endpoints:
    web:
      exposure:
        # /actuator/sortprop lists the repeats. The other two show the counter. Real apps keep all three from the public.
        include: [sortprop, metrics, prometheus]
