<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arraysynth</groupId>
    <artifactId>arraysynth-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>JMH benchmarks and time-to-target measurements</description>

  <properties>
    <module.name>org.arraysynth.benchmarks</module.name>
    <application>true</application>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>legendre-synth</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>heuristics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>minimax-synth</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>benchmarks</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
