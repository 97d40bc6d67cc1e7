@echo off
rem Runs Reweigh from its checkout, and builds it first if the sources are newer than the last build.
rem REWEIGH_JAVA_OPTS adds options for the Java machine, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "REWEIGH_ROOT=%~dp0"
set "BUILD=%REWEIGH_ROOT%target\launcher"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto no_java

rem Exit status: 1 is added if the build is stale, and 2 if a person is watching a terminal that knows colours.
powershell -NoProfile -NonInteractive -Command "$r = $env:REWEIGH_ROOT; $b = Get-Item -LiteralPath ($r + 'target\launcher\built') -ErrorAction Ignore; $all = @(Get-Item -LiteralPath ($r + 'pom.xml')) + @(Get-ChildItem -LiteralPath ($r + 'src\main'), ($r + 'docs') -Recurse); $stale = -not $b -or @($all | Where-Object { $_.LastWriteTime -gt $b.LastWriteTime }).Count -gt 0; $seen = $env:WT_SESSION -and -not [Console]::IsOutputRedirected -and -not [Console]::IsErrorRedirected; exit [int]$stale + 2 * [int]$seen"
set "STATE=%ERRORLEVEL%"
set "TERMINAL=false"
if %STATE% GEQ 2 set "TERMINAL=true"
if %STATE% EQU 0 goto run
if %STATE% EQU 2 goto run

where mvn >nul 2>&1
if errorlevel 1 goto no_maven
echo Building Reweigh. The first time, this also downloads its libraries. 1>&2
if exist "%BUILD%" rmdir /s /q "%BUILD%"
mkdir "%BUILD%"
type nul >"%BUILD%\started"
pushd "%REWEIGH_ROOT%"
call mvn -B -q -Dlauncher package 1>&2 <nul
set "BUILT=%ERRORLEVEL%"
popd
if not %BUILT% EQU 0 goto no_build
move /y "%BUILD%\started" "%BUILD%\built" >nul

:run
rem Java reads its arguments in the ANSI code page, and the environment in Unicode.
set REWEIGH_COMMAND_LINE=%*
"%JAVA%" -XX:MaxRAMPercentage=60 -Dreweigh.terminal=%TERMINAL% %REWEIGH_JAVA_OPTS% -jar "%BUILD%\reweigh.jar" %*
exit /b %ERRORLEVEL%

:no_java
echo reweigh: Java is missing. Install a JDK, version 17 or later, or point JAVA_HOME to one. 1>&2
exit /b 1

:no_maven
echo reweigh: Maven is missing, and it is needed to build Reweigh. Install it, and run this again. 1>&2
exit /b 1

:no_build
echo reweigh: the build failed; its messages are above. It needs JDK 17 or later, and a network the first time. 1>&2
exit /b 1
