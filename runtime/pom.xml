<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-runtime</artifactId>
  <name>ORecord runtime</name>
  <description>The codecs that generated serializers run on.</description>

  <properties>
    <!-- The "exports" lint wants JSpecify required transitively, which would make every user's module need it. -->
    <lint>-Xlint:all,-processing,-exports</lint>
    <!-- The names of local variables would be a ninth of the jar. -->
    <maven.compiler.debuglevel>source,lines</maven.compiler.debuglevel>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.orecord</groupId>
      <artifactId>orecord-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
