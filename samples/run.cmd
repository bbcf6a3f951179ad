@echo off
rem Opens the samples, or shows any FXML file: samples\run [FILE.fxml] [--css FILE] [--snapshot OUT.png] [--watch]
setlocal EnableExtensions DisableDelayedExpansion
call "%~dp0..\config\launch.cmd"
if errorlevel 1 exit /b 1

echo Building...>&2
pushd "%root%"
call mvn --batch-mode --no-transfer-progress --quiet -Dquick --projects samples --also-make compile >&2
set "status=%errorlevel%"
popd
if not "%status%"=="0" exit /b 1

rem Maven writes the class path in UTF-8, and cmd reads a file in the console's code page.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "codePage=%%p"
chcp 65001 >nul
for /f "usebackq delims=" %%l in ("%root%\samples\target\classpath.txt") do set "jars=%%l"
chcp %codePage% >nul

rem JavaFX reads stylesheets in the default encoding, and newer JDKs warn when it loads its native libraries.
"%java%" -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED -cp "%root%\samples\target\classes;%jars%" org.tkfx.samples.Main %*
exit /b %errorlevel%
