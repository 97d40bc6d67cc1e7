@echo off
rem Runs the installed Reweigh on the Java runtime that came with it.
rem REWEIGH_JAVA_OPTS adds options for the Java machine, such as -Xmx8g.
setlocal DisableDelayedExpansion
rem Java reads its arguments in the ANSI code page, and the environment in Unicode.
set REWEIGH_COMMAND_LINE=%*
"%~dp0..\runtime\bin\java" -XX:MaxRAMPercentage=60 %REWEIGH_JAVA_OPTS% -jar "%~dp0reweigh.jar" %*
exit /b %ERRORLEVEL%
