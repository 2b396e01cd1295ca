<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heartwood</groupId>
    <artifactId>heartwood</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>heartwood-contracts</artifactId>
  <description>The topics, events, requests and replies that travel over Kafka</description>

  <dependencies>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>heartwood-quantities</artifactId>
    </dependency>
    <dependency>
      <groupId>org.heartwood</groupId>
      <artifactId>heartwood-json</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
