<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arraysynth</groupId>
    <artifactId>arraysynth-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>minimax-synth</artifactId>
  <description>Gradient refinement of array designs</description>

  <properties>
    <module.name>org.arraysynth.minimax</module.name>
    <api.unreleased>false</api.unreleased>
    <!-- It is used by its id alone, so there are only internals to document. -->
    <javadoc.excluded>none</javadoc.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>array-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arraysynth</groupId>
      <artifactId>array-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>${commons-math.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
