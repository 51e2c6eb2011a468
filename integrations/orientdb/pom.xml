<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-integrations</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-orientdb</artifactId>
  <name>ORecord for OrientDB</name>
  <description>Stores annotated classes in OrientDB.</description>

  <properties>
    <module.name>dev.orecord.orientdb</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.orientechnologies</groupId>
      <artifactId>orientdb-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.orientechnologies</groupId>
      <artifactId>orientdb-server</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
