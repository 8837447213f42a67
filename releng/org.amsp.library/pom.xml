<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.amsp</groupId><artifactId>org.amsp.root</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.amsp.library</artifactId>
  <packaging>pom</packaging>

  <profiles>
    <!-- Lays the built bundles out as a Maven repository, in target/repository. -->
    <profile>
      <id>publish</id>
      <activation><property><name>!quick</name></property></activation>
      <!-- Only for the order of a parallel build: these two come after all bundles. -->
      <dependencies>
        <dependency>
          <groupId>org.amsp</groupId><artifactId>org.amsp.products</artifactId><version>${project.version}</version><type>pom</type>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
        <dependency>
          <groupId>org.amsp</groupId><artifactId>org.amsp.testkit</artifactId><version>${project.version}</version><type>jar</type>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>publish</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <delete dir="${project.build.directory}/repository"/>
                    <delete dir="${project.build.directory}/javadoc"/>
                    <java sourcefile="${project.basedir}/Publish.java" fork="true" failonerror="true">
                      <jvmarg value="-XX:TieredStopAtLevel=1"/>
                      <arg file="${maven.multiModuleProjectDirectory}"/>
                      <arg file="${settings.localRepository}"/>
                      <arg value="${project.version}"/>
                      <arg file="${project.build.directory}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
