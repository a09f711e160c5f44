sortprop:
  response-headers:
    enabled: true

spring.cloud.gateway.server.webflux:
  globalcors.cors-configurations:
    "[/**]":
      allowed-origins: https://app.example
  routes:
    - id: unusual-status
      uri: ${service.url}
      predicates: [Path=/items]
      filters: [SetStatus=432]
    - id: service
      uri: ${service.url}
      predicates: [Path=/**]

spring.cloud.gateway.server.webmvc.routes:
  - id: service
    uri: ${service.url}
    predicates: [Path=/**]
