<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.arraysynth.examples</groupId>
  <artifactId>library</artifactId>
  <version>1.0</version>
  <description>arraysynth as a library, and inside Jenetics and MOEA Framework</description>

  <properties>
    <arraysynth.version>1.2.0</arraysynth.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>heuristics</artifactId>
      <version>${arraysynth.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <!-- It brings array-io and every built-in synthesizer. -->
      <artifactId>comparison</artifactId>
      <version>${arraysynth.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>library</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>org.arraysynth.examples.library.Tour</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
