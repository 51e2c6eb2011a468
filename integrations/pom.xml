<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orecord</groupId>
    <artifactId>orecord-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>orecord-integrations</artifactId>
  <packaging>pom</packaging>
  <name>ORecord integrations</name>
  <description>What the modules that use a database's jars share.</description>

  <modules>
    <module>orientdb</module>
    <module>ignite</module>
    <module>cli</module>
    <module>release</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.orecord</groupId>
      <artifactId>orecord-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.orecord</groupId>
      <artifactId>orecord-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <executions>
            <execution>
              <id>default-test</id>
              <configuration>
                <excludes>
                  <exclude>**/Remote*</exclude>
                </excludes>
              </configuration>
            </execution>
            <execution>
              <!-- The server runs only on the core of its own version. -->
              <id>remote</id>
              <phase>integration-test</phase>
              <goals>
                <goal>test</goal>
              </goals>
              <configuration>
                <includes>
                  <include>**/Remote*Test.java</include>
                </includes>
                <classpathDependencyExcludes>
                  <exclude>com.orientechnologies:orientdb-core</exclude>
                </classpathDependencyExcludes>
                <additionalClasspathDependencies>
                  <dependency>
                    <groupId>com.orientechnologies</groupId>
                    <artifactId>orientdb-core</artifactId>
                    <version>${orientdb-remote.version}</version>
                    <exclusions>
                      <exclusion>
                        <groupId>*</groupId>
                        <artifactId>*</artifactId>
                      </exclusion>
                    </exclusions>
                  </dependency>
                  <dependency>
                    <groupId>commons-lang</groupId>
                    <artifactId>commons-lang</artifactId>
                    <version>2.6</version>
                  </dependency>
                </additionalClasspathDependencies>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>dev.orecord</groupId>
                  <artifactId>orecord-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- The databases' jars are not modules, so these can only be automatic ones. -->
            <manifestEntries>
              <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
