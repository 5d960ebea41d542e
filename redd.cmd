@echo off
rem Runs Redd on Windows: the redd.jar beside this script in a release, or else a build of the
rem sources, made afresh when they have changed.
rem
rem   JAVA_HOME   the Java to use, otherwise the one on PATH
rem   JAVA_OPTS   options for Java, such as -Xmx8g
setlocal EnableExtensions DisableDelayedExpansion
call :findRoot
if not exist "%ROOT%pom.xml" if not exist "%ROOT%redd.jar" goto noRoot

set "JAVA=java.exe"
if not defined JAVA_HOME goto checkJava
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto badJavaHome

:checkJava
"%JAVA%" -fullversion >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto noJava
rem The last line reads: openjdk full version "17.0.15+6". Java 8 calls itself 1.8.
set "VERSION=0"
for /f "tokens=4 delims=.+- " %%v in ('call "%JAVA%" -fullversion 2^>^&1') do set "VERSION=%%v"
set "VERSION=%VERSION:"=%"
if %VERSION% LSS 17 goto oldJava

set "JAR=redd.jar"
if not exist "%ROOT%pom.xml" goto run
set "JAR="
pushd "%ROOT%"
for /f %%j in ('call "%JAVA%" src\launcher\java\SourceBuild.java') do set "JAR=%%j"
popd
if not defined JAR goto notBuilt

:run
rem The parallel collector has the best throughput, but Java refuses it if the user names another.
set "COLLECTOR=-XX:+UseParallelGC"
"%JAVA%" %COLLECTOR% %JAVA_OPTS% -version >nul 2>&1
if not "%ERRORLEVEL%"=="0" set "COLLECTOR="
"%JAVA%" %COLLECTOR% %JAVA_OPTS% -jar "%ROOT%%JAR%" %*
exit /b %ERRORLEVEL%

rem Only in a subroutine does cmd.exe give the right folder for a quoted name found on the PATH.
:findRoot
set "ROOT=%~dp0"
if exist "%ROOT%pom.xml" exit /b 0
if exist "%ROOT%redd.jar" exit /b 0
rem This may be a symbolic link to the script.
set "LINK=%~f0"
for /f "usebackq delims=" %%d in (`powershell -NoProfile -Command "$f = Get-Item -LiteralPath $env:LINK; if ($f.Target) { Split-Path ([IO.Path]::Combine($f.DirectoryName, @($f.Target)[0])) }"`) do set "ROOT=%%d\"
exit /b 0

:noRoot
>&2 echo redd: there is no redd.jar or pom.xml beside this script. Keep it in Redd's folder and add that folder to PATH.
exit /b 1
:badJavaHome
>&2 echo redd: JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe. Set it to a JDK 17 or newer, or unset it.
exit /b 1
:noJava
>&2 echo redd: Java was not found. Install a JDK 17 or newer from https://adoptium.net and open a new window.
exit /b 1
:oldJava
>&2 echo redd: "%JAVA%" is too old. Install a JDK 17 or newer from https://adoptium.net, or set JAVA_HOME to one.
exit /b 1
:notBuilt
>&2 echo redd: the build failed; the reasons are above. It needs Maven, from https://maven.apache.org/install.html, a full JDK, with javac, and the first time, the internet.
exit /b 1
