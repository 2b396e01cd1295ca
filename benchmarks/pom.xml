<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heartwood</groupId>
    <artifactId>heartwood</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>heartwood-benchmarks</artifactId>
  <description>Speed measurements; no test depends on them</description>

  <dependencies>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>inventory-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>emission-factor-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>hwp-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>gwpbio-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>heartwood-testing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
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
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
