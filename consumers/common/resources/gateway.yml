sortprop:
  request-headers:
    default-policy: collapse
  response-headers:
    enabled: true

spring.cloud.gateway.server.webflux:
  globalcors.cors-configurations:
    "[/**]":
      allowed-origins: https://app.example
  routes:
    - id: service
      uri: ${service.url}
      predicates: [Path=/**]
