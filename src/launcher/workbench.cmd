@echo off
rem Double-click this file to open Redd's workbench in your browser. Your files are kept in the
rem folder "Redd workbench" in your user folder. Any arguments are passed to "redd app".
setlocal EnableExtensions DisableDelayedExpansion
title Redd
set "FOLDER=%USERPROFILE%\Redd workbench"
call :findScript
if not exist "%REDD%" goto notUnpacked
if not exist "%FOLDER%" mkdir "%FOLDER%"
pushd "%FOLDER%"
if errorlevel 1 goto failed
echo Starting Redd's workbench. Close this window to stop it.
call "%REDD%" app %*
if "%ERRORLEVEL%"=="0" exit /b 0
goto failed

rem In a subroutine, for the reason that redd.cmd gives.
:findScript
set "REDD=%~dp0redd.cmd"
exit /b 0

:notUnpacked
>&2 echo Unpack the whole archive with "Extract All", and keep this file in Redd's folder.
:failed
pause
exit /b 1
