<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arraysynth</groupId>
    <artifactId>arraysynth-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>array-core</artifactId>
  <description>Problems, designs, metrics, the SLL kernel and the Synthesizer interface</description>

  <properties>
    <module.name>org.arraysynth.core</module.name>
    <api.unreleased>false</api.unreleased>
  </properties>

  <profiles>
    <!-- Mutates three packages, and fails unless their own tests kill 80% of the mutants. The report is in target/pit-reports. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <targetClasses>
                <param>org.arraysynth.core.internal.geometry.*</param>
                <param>org.arraysynth.core.internal.feed.*</param>
                <param>org.arraysynth.core.internal.goal.*</param>
              </targetClasses>
              <targetTests>
                <param>org.arraysynth.core.internal.geometry.*Test</param>
                <param>org.arraysynth.core.internal.feed.*Test</param>
                <param>org.arraysynth.core.internal.goal.*Test</param>
              </targetTests>
              <mutationThreshold>80</mutationThreshold>
              <threads>2</threads>
              <timeoutConstant>1000</timeoutConstant>
              <jvmArgs>
                <arg>-Xmx256m</arg>
                <arg>-XX:+UseSerialGC</arg>
              </jvmArgs>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
