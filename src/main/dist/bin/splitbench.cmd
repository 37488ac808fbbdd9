@echo off
rem UNTESTED: no Windows machine has run this launcher. Build the archive on Windows, for its native libraries.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set /p COMMIT=<"%~dp0..\commit.txt"
rem The JVM refuses two collectors.
set "COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /c:"JAVA.*=.*-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" "@%~dp0jvm.options" %COLLECTOR% -Dsplitbench.commit=%COMMIT% %SPLITBENCH_JAVA_OPTS% -cp "%~dp0..\lib\*" org.splitbench.cli.Main %*
exit /b %ERRORLEVEL%
