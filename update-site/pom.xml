<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsistent</groupId>
    <artifactId>sparsistent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.sparsistent.update-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Sparsistent Update Site</name>

  <dependencies>
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>org.sparsistent.knime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>knime-declarations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>knime-declarations</artifactId>
      <version>${project.version}</version>
      <classifier>ui</classifier>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
