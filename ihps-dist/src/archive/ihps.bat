@echo off
rem Runs IHPS from the unpacked archive.
setlocal
set "IHPS_JAVA=java"
if defined JAVA_HOME set "IHPS_JAVA=%JAVA_HOME%\bin\java.exe"
"%IHPS_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo ihps: needs Java 17 or newer, on the PATH or in JAVA_HOME 1>&2
  exit /b 1
)
set "IHPS_JARS=%~dp0lib\*;%~dp0plugins\*"
if defined IHPS_CLASSPATH set "IHPS_JARS=%IHPS_JARS%;%IHPS_CLASSPATH%"
"%IHPS_JAVA%" "@%~dp0lib\jvm.options" %JAVA_OPTS% -cp "%IHPS_JARS%" org.ihps.app.cli.Main %*
exit /b %errorlevel%
