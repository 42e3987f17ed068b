<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>distribution</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>target/windkz-excel.jar</source><outputDirectory>excel</outputDirectory></file>
    <file><source>addin/jinx.ini</source><outputDirectory>excel</outputDirectory><lineEnding>crlf</lineEnding></file>
    <file><source>target/self-test.xlsx</source><outputDirectory>excel</outputDirectory></file>
    <file><source>target/windkz.oxt</source></file>
    <file><source>target/windkz.jar</source></file>
    <file><source>windkz</source><fileMode>0755</fileMode><lineEnding>lf</lineEnding></file>
    <file><source>windkz.cmd</source><lineEnding>crlf</lineEnding></file>
    <file><source>LICENSE</source></file>
    <file><source>README.md</source></file>
  </files>
  <fileSets>
    <fileSet><directory>docs</directory></fileSet>
    <fileSet>
      <directory>templates</directory>
      <!-- A spreadsheet program's lock files. -->
      <excludes><exclude>.~lock.*</exclude><exclude>~$*</exclude></excludes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>runtime</scope>
    </dependencySet>
  </dependencySets>
</assembly>
