<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arraysynth</groupId>
    <artifactId>arraysynth-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>heuristics</artifactId>
  <description>GA, DE, CMA-ES, NSGA-II and classical baselines, with adapters for Jenetics and MOEA Framework</description>

  <properties>
    <module.name>org.arraysynth.heuristics</module.name>
    <api.unreleased>false</api.unreleased>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>array-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics</artifactId>
      <version>7.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.moeaframework</groupId>
      <artifactId>moeaframework</artifactId>
      <version>5.0</version>
      <exclusions>
        <exclusion>
          <groupId>org.jfree</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>net.java.dev.jna</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>${commons-math.version}</version>
    </dependency>
    <!-- Named here so that a project which depends on this one gets the managed version too. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>array-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
