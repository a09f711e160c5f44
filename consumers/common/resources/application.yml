sortprop:
  strategy: map
  keep: last
  request-headers:
    policies:
    exclude-paths: [/hooks/**]
  response-headers:
    enabled: true
