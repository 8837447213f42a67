<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>hydro-thermal</artifactId>
  <version>1.0.0</version>

  <properties>
    <amsp.version>0.1.0-SNAPSHOT</amsp.version>
    <!-- Where the checkout's build puts AMSP Studio's jars. Change it if you copy this folder elsewhere. -->
    <amsp.repository>${project.baseUri}../../releng/org.amsp.library/target/repository</amsp.repository>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository><id>amsp</id><url>${amsp.repository}</url></repository>
  </repositories>

  <dependencies>
    <dependency><groupId>org.amsp</groupId><artifactId>org.amsp.domain</artifactId><version>${amsp.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.amsp</groupId><artifactId>org.amsp.workbench</artifactId><version>${amsp.version}</version><scope>provided</scope></dependency>
    <!-- Only to compile against, so the plug-in runs on every platform. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId><version>3.131.0</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.amsp</groupId><artifactId>org.amsp.testkit</artifactId><version>${amsp.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.amsp</groupId><artifactId>org.amsp.core</artifactId><version>${amsp.version}</version><type>pom</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>test</testSourceDirectory>
    <resources><resource><directory>resources</directory></resource></resources>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.3</version></plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive><manifestFile>resources/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
