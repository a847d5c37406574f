@echo off
rem Starts gearfit. In a checkout it first builds the program, if the sources are newer than the last build.
setlocal
set "GEARFIT_HOME=%~dp0"
set "APP=%GEARFIT_HOME%"
if not exist "%GEARFIT_HOME%pom.xml" goto run

set "APP=%GEARFIT_HOME%target\launcher\"
if not exist "%APP%built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:GEARFIT_HOME; $built = (Get-Item target\launcher\built).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, dimension-tables -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo Building gearfit ... 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
call mvn -B -q -f "%GEARFIT_HOME%pom.xml" -Dquick -Dmaven.test.skip "-Dgearfit.target=%GEARFIT_HOME%target\launcher" package 1>&2 <nul
if errorlevel 1 goto failed
type nul >"%APP%built"

:run
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%GEARFIT_HOME%runtime\bin\java.exe" set "JAVA=%GEARFIT_HOME%runtime\bin\java.exe"
set "COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="view" set "COMPILER="
if "%~3"=="view" set "COMPILER="
"%JAVA%" %COMPILER% -XX:+UseSerialGC %GEARFIT_JAVA_OPTS% "-Dgearfit.launcher=%~f0" -cp "%APP%lib\gearfit.jar" gearfit.cli.Main %*
if errorlevel 9009 goto nojava
exit /b %ERRORLEVEL%

:failed
echo error: The build failed. It needs a JDK 17, Maven and access to Maven Central. 1>&2
exit /b 3

:nojava
echo error: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
exit /b 3
