@echo off
rem Runs the installed Reweigh on the Java runtime that came with it.
rem REWEIGH_JAVA_OPTS adds options for the Java machine, such as -Xmx8g.
"%~dp0..\runtime\bin\java" -XX:MaxRAMPercentage=60 %REWEIGH_JAVA_OPTS% -jar "%~dp0reweigh.jar" %*
exit /b %ERRORLEVEL%
