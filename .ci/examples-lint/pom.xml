<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arraysynth</groupId>
    <artifactId>arraysynth-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>examples-lint</artifactId>
  <description>Puts the examples, which have no parent, through the linter and the null checker</description>

  <properties>
    <module.name>org.arraysynth.examples</module.name>
    <application>true</application>
    <examples>${project.basedir}/../../examples</examples>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>comparison</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>heuristics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>array-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${examples}/particle-swarm/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${examples}/particle-swarm/src/main/java</root>
                <root>${examples}/library/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
