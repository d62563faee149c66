<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ihps</groupId>
    <artifactId>ihps-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ihps-app</artifactId>
  <description>The facade, its Guice wiring and the command line.</description>

  <properties>
    <module.name>org.ihps.app</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ihps</groupId>
      <artifactId>ihps-equivalent</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ihps</groupId>
      <artifactId>ihps-coordination</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ihps</groupId>
      <artifactId>ihps-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ihps</groupId>
      <artifactId>ihps-solver-ojalgo</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The launcher runs the jar with everything in target/lib. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <finalName>ihps-app</finalName>
  </build>
</project>
