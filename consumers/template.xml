<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- consumers/run fills this in for each row of apps.txt. -->
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>@boot@</version>
    <relativePath/>
  </parent>
  <groupId>consumer</groupId>
  <artifactId>@name@</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>io.github.sortprop</groupId>
      <artifactId>sortprop-spring-boot-starter</artifactId>
      <version>${sortprop.version}</version>
    </dependency>
    @starters@
  </dependencies>

  <build>
    <sourceDirectory>@common@/app</sourceDirectory>
    <resources>
      <resource>
        <directory>@common@/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/@common@/test</root>
                <root>${project.basedir}/@common@/../../sortprop-spring-boot-starter/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <testInclude>%regex[.*/(Client|(@tests@)Test)\.java]</testInclude>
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
          <systemPropertyVariables>
            <project>@name@</project>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>cloud</id>
      <dependencyManagement>
        <dependencies>
          <dependency>
            <groupId>org.springframework.cloud</groupId>
            <artifactId>spring-cloud-dependencies</artifactId>
            <version>@cloud@</version>
            <type>pom</type>
            <scope>import</scope>
          </dependency>
        </dependencies>
      </dependencyManagement>
    </profile>
  </profiles>
</project>
