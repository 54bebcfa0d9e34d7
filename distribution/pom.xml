<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsistent</groupId>
    <artifactId>sparsistent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>sparsistent-distribution</artifactId>
  <name>Sparsistent Distribution</name>
  <description>The KNIME extension and the command line of Sparsistent, with the libraries that they embed.</description>

  <properties>
    <bill>${project.build.directory}/sparsistent-${project.version}.cdx.json</bill>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>org.sparsistent.knime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>sparsistent-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <!-- The solver embeds these two without depending on them: a script, and classes inside networkanalysis. -->
    <dependency>
      <groupId>org.mvnpm</groupId>
      <artifactId>echarts</artifactId>
      <version>${echarts.version}</version>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.12</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Offline, Maven skips this with a warning, and so the two steps after it have nothing to read. -->
        <groupId>org.cyclonedx</groupId>
        <artifactId>cyclonedx-maven-plugin</artifactId>
        <version>2.9.3</version>
        <executions>
          <execution>
            <goals>
              <goal>makeBom</goal>
            </goals>
            <configuration>
              <projectType>application</projectType>
              <outputFormat>json</outputFormat>
              <outputName>sparsistent-${project.version}.cdx</outputName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>correct-the-bill</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${settings.offline}</skip>
              <target>
                <!-- Vulnerabilities of scripts are filed under their names in npm. -->
                <replaceregexp file="${bill}" encoding="UTF-8" flags="g"
                    match='("purl" : ")pkg:maven/org\.mvnpm/([^?]+)\?type=jar' replace="\1pkg:npm/\2"/>
                <!-- JLine's POM says "The BSD License", which is misread, and JGraphT's is not read at all. -->
                <replaceregexp file="${bill}" encoding="UTF-8" flags="s"
                    match='("name" : "jline-terminal"(?:(?!"purl").)*?)BSD-4-Clause' replace="\1BSD-3-Clause"/>
                <replace file="${bill}" encoding="UTF-8"
                    token='"name" : "Eclipse Public License (EPL) 2.0"' value='"id" : "EPL-2.0"'/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <executions>
          <execution>
            <id>check-licences</id>
            <phase>package</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <skip>${settings.offline}</skip>
              <mainClass>org.sparsistent.distribution.LicenceCheck</mainClass>
              <arguments>
                <argument>${bill}</argument>
                <argument>${project.basedir}/../plugin/org.sparsistent.solver/target/org.sparsistent.solver-${project.version}.jar</argument>
                <argument>${project.basedir}/../plugin/org.sparsistent.knime/target/org.sparsistent.knime-${project.version}.jar</argument>
                <argument>${project.basedir}/../cli/target/sparsistent.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
