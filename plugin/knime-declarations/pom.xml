<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsistent</groupId>
    <artifactId>sparsistent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>knime-declarations</artifactId>
  <packaging>bundle</packaging>
  <name>KNIME declarations (compile only)</name>
  <description>
    The signatures of the KNIME types that the nodes use, so that they compile without KNIME. Never shipped or run.
    DeclarationsTest holds each against a real KNIME.
  </description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>-Xlint:-serial</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <extensions>true</extensions>
        <configuration>
          <!-- Under KNIME's name, so that the feature and the site resolve without it. -->
          <instructions>
            <Bundle-SymbolicName>org.knime.core</Bundle-SymbolicName>
            <Bundle-Version>5.8.0</Bundle-Version>
            <Export-Package>org.knime.*;-noimport:=true</Export-Package>
            <Import-Package>!*</Import-Package>
          </instructions>
        </configuration>
      </plugin>
      <plugin>
        <!-- An empty jar under the name of the other KNIME bundle that the nodes require. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>ui</classifier>
              <excludes>
                <exclude>**</exclude>
              </excludes>
              <archive>
                <manifestEntries>
                  <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
                  <Bundle-SymbolicName>org.knime.core.ui</Bundle-SymbolicName>
                  <Bundle-Version>5.8.0</Bundle-Version>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
