@echo off
rem Starts jbs. JAVA_HOME picks the Java, and JBS_OPTS adds options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem From Java 19 on, these options keep a class-data archive; older ones ignore them.
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=60 -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%LOCALAPPDATA%\jbs-classes.jsa" %JBS_OPTS% -jar "%~dp0..\lib\org.jbs.cli.jar" %*
exit /b %ERRORLEVEL%
