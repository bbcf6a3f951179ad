<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tkfx</groupId>
    <artifactId>tkfx-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>tkfx-tests</artifactId>
  <name>TkFX cross-module tests</name>
  <description>Replays of real Tk, and the contract that every control keeps</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-controlsfx</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-syntax</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fxmisc.richtext</groupId>
      <artifactId>richtextfx</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- These tests press Linux's keys on any machine, unless they pretend another system. -->
            <tkfx.keysOf>Linux</tkfx.keysOf>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
