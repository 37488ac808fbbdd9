@echo off
rem UNTESTED: no Windows machine has run this launcher. Build the archive on Windows, for its native libraries.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set /p COMMIT=<"%~dp0..\commit.txt"
"%JAVA%" -XX:+UseSerialGC -Xms96m -Xmn48m -XX:MaxRAMPercentage=50 -Dsplitbench.commit=%COMMIT% %SPLITBENCH_JAVA_OPTS% -cp "%~dp0..\lib\*" org.splitbench.cli.Main %*
exit /b %ERRORLEVEL%
