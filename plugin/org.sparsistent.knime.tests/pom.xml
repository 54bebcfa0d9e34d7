<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsistent</groupId>
    <artifactId>sparsistent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.sparsistent.knime.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Sparsistent Node Tests</name>
  <description>Runs the bundles, which are always compiled without KNIME, in a real KNIME.</description>

  <properties>
    <!-- The nodes' tests run inside KNIME, where coverage is not measured. -->
    <jacoco.skip>true</jacoco.skip>
    <sparsistent.snapshots>compare</sparsistent.snapshots>
    <swt.platform>gtk.linux.x86_64</swt.platform>
    <columnar.backend>org.knime.core.data.columnar.ColumnarTableBackend</columnar.backend>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>org.sparsistent.knime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>org.sparsistent.solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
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
        <configuration>
          <executionEnvironment>${knime.java}</executionEnvironment>
          <dependency-resolution>
            <!-- What KNIME needs at run time, and no manifest asks for. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.knime.workbench.explorer.view</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.knime.testing.application</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>look-for-the-columnar-back-end</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target xmlns:if="ant:if">
                <condition property="columnar.skip" else="false">
                  <resourcecount count="0">
                    <fileset dir="${knime.home}/plugins" includes="org.knime.core.data.columnar_*,org.knime.core.data.columnar_*/**"
                        erroronmissingdir="false"/>
                  </resourcecount>
                </condition>
                <echo if:true="${columnar.skip}" level="info" message="No columnar back end was found, so the tests run on the row back end alone."/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <providerHint>junit59</providerHint>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
          <!-- No usage statistics: the flag stops the tests from sending any, and the file sets the preference. -->
          <argLine>-Xmx2g -Djava.awt.headless=true -Dknime.globaltimer.disable=true</argLine>
          <appArgLine>-pluginCustomization "${project.basedir}/no-statistics.ini"</appArgLine>
          <systemProperties>
            <sparsistent.root>${project.basedir}/../..</sparsistent.root>
            <sparsistent.snapshots>${sparsistent.snapshots}</sparsistent.snapshots>
          </systemProperties>
        </configuration>
        <executions>
          <execution>
            <id>on-the-columnar-back-end</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <skip>${columnar.skip}</skip>
              <dependencies>
                <dependency>
                  <type>eclipse-plugin</type>
                  <artifactId>org.knime.core.data.columnar</artifactId>
                  <version>0.0.0</version>
                </dependency>
                <dependency>
                  <type>eclipse-plugin</type>
                  <artifactId>org.knime.core.columnar.arrow</artifactId>
                  <version>0.0.0</version>
                </dependency>
              </dependencies>
              <reportsDirectory>${project.build.directory}/surefire-reports-columnar</reportsDirectory>
              <systemProperties>
                <knime.tablebackend>${columnar.backend}</knime.tablebackend>
                <knime.tablebackend.force>true</knime.tablebackend.force>
              </systemProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>knime-installation</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <target>
                <location type="Directory" path="${knime.home}/plugins"/>
              </target>
              <dependency-resolution>
                <!-- A folder of bundles does not say that SWT needs its platform's fragment. -->
                <extraRequirements combine.children="append">
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.eclipse.swt.${swt.platform}</id>
                    <versionRange>0.0.0</versionRange>
                  </requirement>
                </extraRequirements>
              </dependency-resolution>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>knime-p2</id>
      <repositories>
        <repository>
          <id>knime</id>
          <layout>p2</layout>
          <url>${knime.site}</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
