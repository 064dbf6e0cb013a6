@echo off
rem Runs the studio or a command, after building the jar if it is missing or older than its sources.
rem JAVA_OPTS adds options for Java, such as -Xmx4g.
setlocal
set "BESTIARY_ROOT=%~dp0"
set "BESTIARY_JAR=%~dp0demo-app\target\bestiary.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%BESTIARY_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:BESTIARY_ROOT; $built = (Get-Item -LiteralPath $env:BESTIARY_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, creature-core\pom.xml, jme-plugin\pom.xml, demo-app\pom.xml) + @(Get-Item creature-core\src\main, jme-plugin\src\main, demo-app\src\main, assets | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
    echo bestiary: building the jar needs Maven, and mvn is not on the PATH 1>&2
    exit /b 1
)
echo Building Bestiary. The first time Maven also downloads its libraries... 1>&2
rem The jar's date must be that of this build, even if the build finds nothing to do.
if exist "%BESTIARY_JAR%" del "%BESTIARY_JAR%"
pushd "%BESTIARY_ROOT%"
call mvn -B -q -Dquick -DskipTests package -pl demo-app -am 1>&2
set "BUILD_STATUS=%errorlevel%"
popd
if not "%BUILD_STATUS%"=="0" (
    echo bestiary: the build failed 1>&2
    exit /b 1
)

:run
"%JAVA%" %JAVA_OPTS% -jar "%BESTIARY_JAR%" %*
exit /b %errorlevel%
