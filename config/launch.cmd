@echo off
rem What the launch scripts for Windows share. It sets `root` to the top of the project and `java` to the program, and
rem fails if Java or Maven is missing.

for %%f in ("%~dp0..") do set "root=%%~ff"

set "java="
if defined JAVA_HOME goto javaHome
for %%f in (java.exe) do set "java=%%~$PATH:f"
if defined java goto maven
echo Java is missing: install JDK 17 or newer, and put it on the PATH or name it in JAVA_HOME.>&2
exit /b 1

:javaHome
set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto maven
echo JAVA_HOME must name JDK 17 or newer, but there is no "%java%".>&2
exit /b 1

:maven
for %%f in (mvn.cmd mvn.exe) do if not "%%~$PATH:f"=="" exit /b 0
echo Maven is missing: install it, and put its bin folder on the PATH.>&2
exit /b 1
