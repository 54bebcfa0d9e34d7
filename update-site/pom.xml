<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsistent</groupId>
    <artifactId>sparsistent</artifactId>
    <version>1.2.0</version>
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
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>org.sparsistent.solver</artifactId>
      <version>${project.version}</version>
      <classifier>sources</classifier>
    </dependency>
    <dependency>
      <groupId>org.sparsistent</groupId>
      <artifactId>org.sparsistent.knime</artifactId>
      <version>${project.version}</version>
      <classifier>sources</classifier>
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
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The packed forms of the indexes would hold the time of the build. -->
          <compress>false</compress>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>make-the-indexes-repeatable</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <xslt style="repeatable-index.xsl" basedir="${project.build.directory}/repository" includes="*.xml"
                    destdir="${project.build.directory}/indexes" extension=".xml" force="true"/>
                <copy todir="${project.build.directory}/repository" overwrite="true">
                  <fileset dir="${project.build.directory}/indexes"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- -Dgpg.keyname=KEY puts an OpenPGP signature of each jar into the site's index. The jars do not change. -->
      <id>signed</id>
      <activation>
        <property>
          <name>gpg.keyname</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-gpg-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign-p2-artifacts</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
