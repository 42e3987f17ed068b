@echo off
rem Runs windkz. In a checkout, builds target\windkz.jar first when it is missing or stale.
setlocal
set "WINDKZ_HOME=%~dp0"
set "WINDKZ_JAVA=java"
if defined JAVA_HOME set "WINDKZ_JAVA=%JAVA_HOME%\bin\java"
set "WINDKZ_JAR=%WINDKZ_HOME%windkz.jar"
if not exist "%WINDKZ_HOME%pom.xml" goto run

set "WINDKZ_JAR=%WINDKZ_HOME%target\windkz.jar"
if not exist "%WINDKZ_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:WINDKZ_JAR).LastWriteTime; $sources = @(Get-Item -LiteralPath ($env:WINDKZ_HOME + 'pom.xml')) + @(Get-ChildItem -Recurse -LiteralPath ($env:WINDKZ_HOME + 'src\main')); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo windkz: building... 1>&2
if exist "%WINDKZ_JAR%" del "%WINDKZ_JAR%"
pushd "%WINDKZ_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip package 1>&2 <nul
set "WINDKZ_BUILD=%errorlevel%"
popd
if not "%WINDKZ_BUILD%"=="0" (
  echo windkz: the build failed; it needs a JDK 17 or later and Maven 1>&2
  exit /b 2
)

:run
"%WINDKZ_JAVA%" -jar "%WINDKZ_JAR%" %*
exit /b %errorlevel%
