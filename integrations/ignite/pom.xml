<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-integrations</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-ignite</artifactId>
  <name>ORecord for Apache Ignite</name>
  <description>Stores annotated classes in an Ignite cluster.</description>

  <properties>
    <module.name>dev.orecord.ignite</module.name>
    <argLine>${ignite.opens} -Xmx2g</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.ignite</groupId>
      <artifactId>ignite-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.ignite</groupId>
      <artifactId>ignite-calcite</artifactId>
      <version>${ignite.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
