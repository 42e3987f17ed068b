@echo off
rem Runs windkz. In a checkout, builds target\windkz.jar first when it is missing or stale.
rem Paths may hold brackets, so none is expanded inside a bracketed block.
setlocal DisableDelayedExpansion
set "WINDKZ_HOME=%~dp0"

if not defined JAVA_HOME goto javaOnPath
set "JAVA_HOME=%JAVA_HOME:"=%"
if not defined JAVA_HOME goto javaOnPath
set "WINDKZ_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%WINDKZ_JAVA%" goto findJar
>&2 echo windkz: needs Java 17 or later, but JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe. Correct or remove JAVA_HOME.
exit /b 2

:javaOnPath
set "WINDKZ_JAVA=java"
call java -version >nul 2>&1
if not errorlevel 1 goto findJar
>&2 echo windkz: needs Java 17 or later, and found no Java. Install it, then open a new Command Prompt.
exit /b 2

:findJar
if exist "%WINDKZ_HOME%pom.xml" goto checkout
set "WINDKZ_JAR=%WINDKZ_HOME%windkz.jar"
if exist "%WINDKZ_JAR%" goto run
>&2 echo windkz: windkz.jar is not beside windkz.cmd. Extract the whole zip, and run windkz from there.
exit /b 2

:checkout
set "WINDKZ_JAR=%WINDKZ_HOME%target\windkz.jar"
if not exist "%WINDKZ_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:WINDKZ_JAR).LastWriteTime; $sources = @(Get-Item -LiteralPath ($env:WINDKZ_HOME + 'pom.xml')) + @(Get-ChildItem -Recurse -LiteralPath ($env:WINDKZ_HOME + 'src\main')); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
>&2 echo windkz: building...
if exist "%WINDKZ_JAR%" del "%WINDKZ_JAR%"
pushd "%WINDKZ_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip package 1>&2 <nul
set "WINDKZ_BUILD=%errorlevel%"
popd
if "%WINDKZ_BUILD%"=="0" goto run
>&2 echo windkz: the build failed; it needs a JDK 17 or later and Maven
exit /b 2

:run
rem Java takes the double quotes out of a formula in single quotes, so eval reads it from here.
set WINDKZ_TYPED=%*
rem A study or an audit is over before Java's optimising compiler has paid for itself.
set "WINDKZ_OPTIONS="
for %%C in (site audit) do if "%~1"=="%%C" set "WINDKZ_OPTIONS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MetaspaceSize=128m"
"%WINDKZ_JAVA%" %WINDKZ_OPTIONS% -jar "%WINDKZ_JAR%" %*
set "WINDKZ_EXIT=%errorlevel%"
if not "%WINDKZ_EXIT%"=="1" exit /b %WINDKZ_EXIT%

rem A Java that is too old also ends with 1. It cannot even load windkz.
"%WINDKZ_JAVA%" --dry-run -jar "%WINDKZ_JAR%" >nul 2>&1
if not errorlevel 1 exit /b 1
>&2 echo windkz: needs Java 17 or later, and "%WINDKZ_JAVA%" cannot start it. Install a newer Java, or set JAVA_HOME to one.
exit /b 2
