@echo off
rem Builds PFC Lab when it is missing or stale, and runs it with the arguments given.
setlocal
set "PFCLAB_ROOT=%~dp0"
set "PFCLAB_JAVA=java"
if defined JAVA_HOME set "PFCLAB_JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%PFCLAB_ROOT%target\pfclab.jar" goto build
if exist "%PFCLAB_ROOT%target\building" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PFCLAB_ROOT; $built = (Get-Item target\pfclab.jar).LastWriteTime; $files = @(Get-Item pom.xml) + @(Get-ChildItem src\main, assets, presets -Recurse); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
  echo pfclab: Maven was not found. Install it, and a JDK of version 17 or later. 1>&2
  exit /b 1
)
"%PFCLAB_JAVA%" -XshowSettings:properties -version 2>&1 | findstr /c:"os.arch = aarch64" >nul
if not errorlevel 1 (
  echo pfclab: this JDK is for ARM, and JavaFX has no Windows libraries for that. Install an x64 JDK, and set JAVA_HOME to it. 1>&2
  exit /b 1
)
echo pfclab: building. The first time takes a minute or two. 1>&2
pushd "%PFCLAB_ROOT%"
if not exist target mkdir target
type nul >target\building
call mvn --batch-mode -Dquick -Dmaven.test.skip package >target\build.log 2>&1
if errorlevel 1 (
  popd
  echo pfclab: the build failed. It needs a JDK, version 17 or later. See target\build.log. 1>&2
  exit /b 1
)
del target\building
popd

:run
rem The launcher for Linux and macOS explains these options.
"%PFCLAB_JAVA%" -XX:MaxRAMPercentage=60 -Dsun.misc.unsafe.memory.access=allow -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=4000000 -XX:Tier3BackEdgeThreshold=8000 -XX:LoopMaxUnroll=8 -jar "%PFCLAB_ROOT%target\pfclab.jar" %*
exit /b %errorlevel%
