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

# Has the server itself read forwarding headers.
spring.main.cloud-platform: kubernetes
