sortprop:
  strategy: map
  keep: last
  request-headers:
    policies:
      last: [X-Forwarded-Host]
    comma-free:
    exclude-paths: [/hooks/**]
  response-headers:
    enabled: true

management.endpoints.web.exposure.include: sortprop, metrics

# Has the server itself read forwarding headers.
spring.main.cloud-platform: kubernetes
