<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-annotations</artifactId>
  <name>ORecord annotations</name>
  <description>The annotations that ask for a generated serializer.</description>
</project>
