<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-examples</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-quickstart</artifactId>
  <name>ORecord quickstart</name>
  <description>Writes one object, explains its bytes and reads it back.</description>

  <properties>
    <exec.skip>false</exec.skip>
    <main.class>dev.orecord.examples.quickstart.Quickstart</main.class>
  </properties>
</project>
