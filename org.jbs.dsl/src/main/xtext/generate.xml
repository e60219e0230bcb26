<?xml version="1.0" encoding="UTF-8"?>
<project default="generate">
  <property name="out" location="target/xtext"/>
  <uptodate property="current" targetfile="${out}/stamp">
    <srcfiles dir="src/main/xtext"/>
  </uptodate>

  <target name="generate" unless="current">
    <delete dir="${out}"/>
    <mkdir dir="${out}/ide"/>
    <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" fork="true" failonerror="true">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <classpath>
        <path refid="maven.test.classpath"/>
        <pathelement location="src/main/xtext"/>
      </classpath>
      <arg value="GenerateJbs"/>
      <arg value="-p"/>
      <arg value="out=${out}"/>
    </java>
    <touch file="${out}/stamp"/>
  </target>
</project>
