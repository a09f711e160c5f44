<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Unlike its neighbours, this project is part of our build. It runs the starter's own tests against the built jar on
       the newest Boot, and puts the neighbours' code through Error Prone. -->
  <parent>
    <groupId>io.github.sortprop</groupId>
    <artifactId>sortprop-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>suite-on-newest-boot</artifactId>

  <properties>
    <sortprop.version>${project.version}</sortprop.version>
    <starter.tests>../../sortprop-spring-boot-starter/src/test</starter.tests>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-dependencies</artifactId>
        <version>${newest-boot.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>io.github.sortprop</groupId>
      <artifactId>sortprop-spring-boot-starter</artifactId>
      <version>${sortprop.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-security</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-actuator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc-test</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webflux-test</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-jetty</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-websocket</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty.http2</groupId>
      <artifactId>jetty-http2-server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-alpn-java-server</artifactId>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>${starter.tests}/resources</directory>
      </testResource>
      <testResource>
        <directory>../../testkit/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/${starter.tests}/java</root>
                <root>${project.basedir}/../../testkit/java</root>
                <root>${project.basedir}/../common/app</root>
                <root>${project.basedir}/../common/test</root>
                <root>${project.basedir}/../no-web/src/test/java</root>
                <root>${project.basedir}/../module-path/src/main/java/modular</root>
                <root>${project.basedir}/../module-path/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <testInclude>**/testkit/*</testInclude>
                <testInclude>**/support/*</testInclude>
                <testInclude>**/twin/*</testInclude>
                <testInclude>%regex[(.*/)?(servlet/.*|reactive/.*|PlainApp|WrongSettingsTest|SettingsAsWrittenTest|consumer/.*|plain/.*|modular/.*|Headers)\.java]</testInclude>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
