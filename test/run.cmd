@echo off
rem Runs every check and every test that needs neither X11 nor bash, and prints the counts. Arguments go to Maven.
setlocal EnableExtensions DisableDelayedExpansion
call "%~dp0..\config\launch.cmd"
if errorlevel 1 exit /b 1

pushd "%root%"
rem From clean, so that classes from an unchecked quick build never stand in for checked ones.
call mvn --batch-mode --no-transfer-progress clean verify %*
set "status=%errorlevel%"

set /a "cases=0, failed=0, skipped=0"
for /d %%m in (* modules\* test\*) do call :countModule "%%m"
popd
set /a "passed=cases-failed-skipped"
echo %passed% passed, %failed% failed, %skipped% skipped
exit /b %status%

:countModule
if not exist "%~1\target\surefire-reports" exit /b
pushd "%~1\target\surefire-reports"
for %%r in (*.txt) do call :countReport "%%r"
popd
exit /b

rem A report has the line "Tests run: 9, Failures: 1, Errors: 0, Skipped: 2, ...".
:countReport
for /f "usebackq tokens=1,2,3,5,7,9 delims=:, " %%a in ("%~1") do if "%%a %%b"=="Tests run" set /a "cases+=%%c, failed+=%%d+%%e, skipped+=%%f"
exit /b
