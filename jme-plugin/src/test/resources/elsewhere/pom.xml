<?xml version="1.0" encoding="UTF-8"?>
<!-- A game's build. InstalledElsewhereIT fills in the marks. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>game</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    @README_DEPENDENCY@
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-desktop</artifactId>
      <version>@ENGINE@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>@maven-compiler-plugin@</version>
      </plugin>
      <!-- The jar's class path is the one that Maven works out for the game. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>@maven-jar-plugin@</version>
        <configuration>
          <archive>
            <manifest>
              <mainClass>Game</mainClass>
              <addClasspath>true</addClasspath>
              <classpathLayoutType>repository</classpathLayoutType>
              <classpathPrefix>@INSTALLED@</classpathPrefix>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
