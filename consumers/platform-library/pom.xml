<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- The example of docs/fleet.md. consumers/run installs it for the apps that name the starter "platform". -->
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>consumer</groupId>
  <artifactId>platform-library</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>io.github.sortprop</groupId>
      <artifactId>sortprop-spring-boot-starter</artifactId>
      <version>${sortprop.version}</version>
    </dependency>
  </dependencies>
</project>
