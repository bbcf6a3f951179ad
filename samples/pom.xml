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

  <artifactId>tkfx-samples</artifactId>
  <name>TkFX samples</name>
  <description>The samples, and a viewer for any FXML file</description>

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
      <artifactId>tkfx-x11</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-fxml</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <!-- Draws snapshots without a display. -->
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-controlsfx</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-syntax</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <!-- Only its stylesheets are used: its classes need Java 21. -->
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <!-- The sampler shows these. Beside their classes, javac would take them for sources of its own. -->
        <directory>src/main/java</directory>
        <includes>
          <include>**/*Controller.java</include>
        </includes>
        <targetPath>sources</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
