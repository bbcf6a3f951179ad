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

  <artifactId>tkfx-x11</artifactId>
  <name>TkFX for X11</name>
  <description>Tells the X server what JavaFX cannot</description>

  <dependencies>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tkfx</groupId>
      <artifactId>tkfx-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- These tests move the pointer, so they run on the display of test/with-display or not at all. -->
          <environmentVariables>
            <DISPLAY>${env.TKFX_TEST_DISPLAY}</DISPLAY>
            <GDK_SCALE>1</GDK_SCALE>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
          <systemPropertyVariables>
            <tkfx.realWindows>true</tkfx.realWindows>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
