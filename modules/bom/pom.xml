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

  <artifactId>tkfx-bom</artifactId>
  <packaging>pom</packaging>
  <name>TkFX bill of materials</name>
  <description>One version for all of TkFX's jars</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.tkfx</groupId>
        <artifactId>tkfx-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.tkfx</groupId>
        <artifactId>tkfx-css</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.tkfx</groupId>
        <artifactId>tkfx-controls</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.tkfx</groupId>
        <artifactId>tkfx-x11</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.tkfx</groupId>
        <artifactId>tkfx-controlsfx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.tkfx</groupId>
        <artifactId>tkfx-syntax</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- Installs this file without its parent, whose versions of other libraries would be forced on users. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.7.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <updatePomFile>true</updatePomFile>
              <pomElements>
                <name>keep</name>
                <description>keep</description>
                <dependencyManagement>interpolate</dependencyManagement>
                <dependencies>remove</dependencies>
                <profiles>remove</profiles>
              </pomElements>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
