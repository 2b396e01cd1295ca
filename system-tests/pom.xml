<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heartwood</groupId>
    <artifactId>heartwood</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>heartwood-system-tests</artifactId>
  <description>Tests across all five real processes, and of the architecture</description>

  <dependencies>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>inventory-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>emission-factor-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>hwp-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>gwpbio-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>gateway</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>heartwood-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
