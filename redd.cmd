@echo off
rem Runs Redd on Windows: the redd.jar beside this script in a release, or else a build of the
rem sources, made afresh when they have changed.
rem
rem   JAVA_HOME   the Java to use, otherwise the one on PATH
rem   JAVA_OPTS   options for Java, such as -Xmx8g
rem
rem Each build is kept as target\launcher\redd-FINGERPRINT.jar and never written to again, so a
rem rebuild cannot disturb a run that is under way.
setlocal EnableExtensions DisableDelayedExpansion
set "REDD_ROOT=%~dp0"
if exist "%REDD_ROOT%pom.xml" goto findJava
if exist "%REDD_ROOT%redd.jar" goto findJava
set "REDD_SCRIPT=%~f0"
for /f "usebackq delims=" %%d in (`powershell -NoProfile -Command "$f = Get-Item -LiteralPath $env:REDD_SCRIPT; if ($f.Target) { Split-Path ([IO.Path]::Combine($f.DirectoryName, @($f.Target)[0])) }"`) do set "REDD_ROOT=%%d\"
if not exist "%REDD_ROOT%pom.xml" if not exist "%REDD_ROOT%redd.jar" goto noRoot

:findJava
set "JAVA=java.exe"
if not defined JAVA_HOME goto checkJava
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto badJavaHome

:checkJava
rem The answer reads: openjdk full version "17.0.15+6". Java 8 calls itself 1.8.
"%JAVA%" -fullversion >nul 2>&1 || goto noJava
set "VERSION=0"
for /f "tokens=4 delims=.+- " %%v in ('call "%JAVA%" -fullversion 2^>^&1 ^| findstr /c:"full version"') do set "VERSION=%%v"
set "VERSION=%VERSION:"=%"
if %VERSION% LSS 17 goto oldJava

set "JAR=%REDD_ROOT%redd.jar"
if not exist "%REDD_ROOT%pom.xml" goto run

set "BUILDS=%REDD_ROOT%target\launcher"
set "WAITING="

:check
call :fingerprint || goto noFingerprint
if exist "%JAR%" if exist "%REDD_ROOT%target\redd.jar" goto run
where mvn >nul 2>&1 || goto noMaven
mkdir "%BUILDS%" 2>nul
set "PROBE=%BUILDS%\probe-%RANDOM%"
(type nul >>"%PROBE%") 2>nul || goto readOnly
del "%PROBE%" 2>nul

rem Windows lets one process at a time open the lock file, and frees it however that process ends.
set "OUTCOME=locked"
8>&2 2>nul (9>"%BUILDS%\lock.txt" call :build 2>&8)
if "%OUTCOME%"=="failed" goto buildFailed
if "%OUTCOME%"=="built" goto check
if not defined WAITING >&2 echo redd: waiting for another launch to finish building
set "WAITING=yes"
powershell -NoProfile -Command "Start-Sleep 2"
goto check

:run
rem The parallel collector has the best throughput, but Java refuses to start with two collectors,
rem and an options file may name one.
set "COLLECTOR=-XX:+UseParallelGC"
set | findstr /r /i "^JAVA_OPTS= ^JAVA_TOOL_OPTIONS= ^JDK_JAVA_OPTIONS= ^_JAVA_OPTIONS=" | findstr /r "Use.*GC @ XX:Flags= XX:VMOptionsFile=" >nul && set "COLLECTOR="
"%JAVA%" %COLLECTOR% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

rem Names and contents, not dates: a deleted file has no date, and an unzipped one has an old date.
:fingerprint
set "JAR="
for /f "usebackq" %%h in (`powershell -NoProfile -Command "$ErrorActionPreference = 'Stop'; $sha = [Security.Cryptography.SHA256]::Create(); $lines = 'pom.xml', 'src\main', 'parameters', 'visualization', 'LICENSE', 'NOTICE' | ForEach-Object { $p = $env:REDD_ROOT + $_; if ([IO.File]::Exists($p)) { $p } elseif ([IO.Directory]::Exists($p)) { [IO.Directory]::GetFiles($p, '*', 'AllDirectories') } } | Sort-Object | ForEach-Object { $s = [IO.File]::Open($_, 'Open', 'Read', 'ReadWrite'); $_.Substring($env:REDD_ROOT.Length) + [BitConverter]::ToString($sha.ComputeHash($s)); $s.Close() }; [BitConverter]::ToString($sha.ComputeHash([Text.Encoding]::UTF8.GetBytes(-join $lines)), 0, 8).Replace('-', '')"`) do set "JAR=%BUILDS%\redd-%%h.jar"
if not defined JAR exit /b 1
exit /b 0

:build
set "OUTCOME=built"
if exist "%JAR%" if exist "%REDD_ROOT%target\redd.jar" exit /b 0
set "OUTCOME=failed"
>&2 echo redd: building; the first time takes a minute or two
pushd "%REDD_ROOT%" || exit /b 1
rem Maven judges by dates too, so start it from nothing.
rmdir /s /q target\classes target\maven-status 2>nul
call mvn -B -q -Dstyle.color=never -Dmaven.test.skip=true -DnoArchive package <nul >&2
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" exit /b 1
rem If a file was saved meanwhile, this jar may hold either version of it: build again.
set "STARTED_AS=%JAR%"
call :fingerprint || exit /b 1
if not "%JAR%"=="%STARTED_AS%" goto build
if exist "%JAR%" goto prune
copy /y "%REDD_ROOT%target\redd.jar" "%BUILDS%\new.tmp" >nul || exit /b 1
move /y "%BUILDS%\new.tmp" "%JAR%" >nul || exit /b 1
:prune
for /f "skip=10 delims=" %%j in ('dir /b /o-d "%BUILDS%\redd-*.jar"') do del "%BUILDS%\%%j" 2>nul
set "OUTCOME=built"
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
:noMaven
>&2 echo redd: Redd needs building, and Maven was not found. Install it: https://maven.apache.org/install.html
exit /b 1
:noFingerprint
>&2 echo redd: PowerShell could not read Redd's sources. Build with "mvn package", then run "java -jar target\redd.jar".
exit /b 1
:readOnly
>&2 echo redd: Redd needs building, and "%BUILDS%" cannot be written to. Copy Redd to a folder of your own.
exit /b 1
:buildFailed
>&2 echo redd: the build failed; the reasons are above. It needs a full JDK, with javac, and the first time, the internet.
exit /b 1
