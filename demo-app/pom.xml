<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bestiary</groupId>
    <artifactId>bestiary</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>demo-app</artifactId>
  <description>The studio and the command line, as one runnable jar.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bestiary</groupId>
      <artifactId>jme-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
