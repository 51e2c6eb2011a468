<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-examples</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-example-ignite</artifactId>
  <name>ORecord with Apache Ignite</name>
  <description>Stores Java records in an embedded Ignite node.</description>

  <properties>
    <exec.skip>false</exec.skip>
    <main.class>dev.orecord.examples.ignite.IgniteExample</main.class>
    <!-- Ignite needs these. ORecord needs none. -->
    <jvm.options>--add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED</jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.orecord</groupId>
      <artifactId>orecord-ignite</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.ignite</groupId>
      <artifactId>ignite-core</artifactId>
    </dependency>
  </dependencies>
</project>
