@echo off
rem Starts AMSP Studio's workbench. Each start has a framework cache of its own, so that several can run at once.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined AMSP_DROPINS set "AMSP_DROPINS=%~dp0dropins"
if not defined AMSP_EXAMPLES set "AMSP_EXAMPLES=%~dp0examples"
if not defined AMSP_MANUAL set "AMSP_MANUAL=%~dp0docs"
if not defined AMSP_STUDIO_STATE set "AMSP_STUDIO_STATE=%USERPROFILE%\.amsp-studio"
rem Runs that start in the same second draw the same numbers, but only one of them can make the folder.
set tries=0
:folder
set /a tries+=1
set "run=%TEMP%\amsp-%RANDOM%-%RANDOM%"
mkdir "%run%" 2>nul && goto made
if %tries% lss 1000 goto folder
>&2 echo error: amsp could not make a folder for its cache. Set TEMP to a folder that you may write to.
exit /b 1
:made
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~ff"
"%java%" -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %AMSP_JAVA_OPTS% -Djava.awt.headless=true "-Damsp.open=%~f1" "-Damsp.studio.state=%AMSP_STUDIO_STATE%" "-Damsp.examples=%AMSP_EXAMPLES%" "-Damsp.manual=%AMSP_MANUAL%" "-Damsp.dropins=%AMSP_DROPINS%" "-Dosgi.configuration.area=%run%\configuration" "-Dosgi.sharedConfiguration.area=%~dp0configuration" -Dosgi.configuration.cascaded=true "-Dosgi.instance.area=%run%\workspace" -Declipse.consoleLog=true -jar "%launcher%"
set code=%ERRORLEVEL%
rmdir /s /q "%run%"
exit /b %code%
