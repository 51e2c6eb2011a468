<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-examples</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-example-orientdb</artifactId>
  <name>ORecord with OrientDB</name>
  <description>Stores and queries annotated classes in an embedded OrientDB.</description>

  <properties>
    <exec.skip>false</exec.skip>
    <main.class>dev.orecord.examples.orientdb.OrientExample</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.orecord</groupId>
      <artifactId>orecord-orientdb</artifactId>
    </dependency>
    <dependency>
      <groupId>com.orientechnologies</groupId>
      <artifactId>orientdb-core</artifactId>
    </dependency>
  </dependencies>
</project>
