<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-examples</artifactId>
  <packaging>pom</packaging>
  <name>ORecord examples</name>
  <description>What the examples share. None is published.</description>

  <dependencies>
    <dependency>
      <groupId>dev.orecord</groupId>
      <artifactId>orecord-runtime</artifactId>
    </dependency>
    <!-- Only so that Maven builds the processor first. Your own project does not need it. -->
    <dependency>
      <groupId>dev.orecord</groupId>
      <artifactId>orecord-processor</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <modules>
    <module>quickstart</module>
    <module>orientdb</module>
    <module>ignite</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <exec.skip>true</exec.skip>
    <jvm.options/>
    <args/>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.orecord</groupId>
              <artifactId>orecord-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>run</id>
      <activation>
        <property>
          <name>run</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <!-- The one scope with both the provided and the runtime dependencies. -->
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>${jvm.options} -classpath %classpath ${main.class} ${args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
