<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tkfx</groupId>
    <artifactId>tkfx-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tkfx-syntax</artifactId>
  <name>TkFX syntax highlighting</name>
  <description>Highlighters for TkText in the common languages</description>

  <dependencies>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
