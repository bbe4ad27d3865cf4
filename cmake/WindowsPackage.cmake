# A ZIP and an installer that hold all that the program needs. Libraries that CMake does not know as DLL targets
# (libzip, libxlsxwriter, zlib) are either linked statically or named in DEWLINE_MORE_DLLS.
set(DEWLINE_MORE_DLLS "" CACHE STRING "Further DLLs that the Windows packages carry")
set(DEWLINE_LICENCE_FOLDER "" CACHE PATH "The licences of all libraries that the Windows packages carry")
set(DEWLINE_QT_TRANSLATIONS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} CACHE PATH "Where qtbase_de.qm is")
if(DEWLINE_ENGINE_ONLY OR NOT IS_DIRECTORY "${DEWLINE_LICENCE_FOLDER}")
    message(STATUS "There is no package without the window and DEWLINE_LICENCE_FOLDER")
    return()
endif()

set(dlls $<TARGET_RUNTIME_DLLS:dewline> ${DEWLINE_MORE_DLLS})
if(MINGW)
    foreach(name libgcc_s_seh-1.dll libstdc++-6.dll libwinpthread-1.dll)
        execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${name}
            OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
        get_filename_component(beside ${CMAKE_CXX_COMPILER} DIRECTORY)
        list(APPEND dlls $<IF:$<STREQUAL:${path},${name}>,${beside}/${name},${path}>)
    endforeach()
else()
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_COMPONENT program)
    include(InstallRequiredSystemLibraries)
endif()
install(FILES ${dlls} DESTINATION ${CMAKE_INSTALL_BINDIR} COMPONENT program)
set(plugins QWindowsIntegrationPlugin QSvgPlugin QSvgIconPlugin)
set(plugin_folders platforms imageformats iconengines)
foreach(plugin folder IN ZIP_LISTS plugins plugin_folders)
    install(FILES $<TARGET_FILE:Qt6::${plugin}> DESTINATION ${CMAKE_INSTALL_BINDIR}/${folder} COMPONENT program)
endforeach()
# The words of Qt's own buttons and dialogs. qt.conf has them sought beside the program.
foreach(catalogue ${DEWLINE_CATALOGUES})
    get_filename_component(name ${catalogue} NAME_WE)
    string(REPLACE dewline_ qtbase_ name ${name})
    install(FILES ${DEWLINE_QT_TRANSLATIONS}/${name}.qm DESTINATION ${CMAKE_INSTALL_BINDIR}/translations COMPONENT program)
endforeach()
file(CONFIGURE OUTPUT package/qt.conf CONTENT "[Paths]\nPrefix = .\n")
install(FILES ${PROJECT_BINARY_DIR}/package/qt.conf DESTINATION ${CMAKE_INSTALL_BINDIR} COMPONENT program)
install(DIRECTORY ${DEWLINE_LICENCE_FOLDER}/ DESTINATION licences COMPONENT program)

set(CPACK_GENERATOR ZIP NSIS)
# One piece, of the program and the C library.
set(CPACK_MONOLITHIC_INSTALL ON)
foreach(component program library)
    list(APPEND CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} ${component} /)
endforeach()
set(CPACK_PACKAGE_INSTALL_DIRECTORY Dewline)
set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Dewline)
set(CPACK_PACKAGE_EXECUTABLES dewline-window Dewline)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_PACKAGE_NAME Dewline)
set(CPACK_NSIS_DISPLAY_NAME Dewline)
set(CPACK_NSIS_INSTALL_ROOT $PROGRAMFILES64)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MUI_ICON ${PROJECT_SOURCE_DIR}/resources/windows/dewline.ico)
set(CPACK_NSIS_MUI_UNIICON ${CPACK_NSIS_MUI_ICON})
set(CPACK_NSIS_INSTALLED_ICON_NAME "bin\\dewline-window.exe")
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr HKCR ".dewline" "" "Dewline.Session"
    WriteRegStr HKCR "Dewline.Session" "" "Dewline session"
    WriteRegStr HKCR "Dewline.Session\DefaultIcon" "" "$INSTDIR\bin\dewline-window.exe,0"
    WriteRegStr HKCR "Dewline.Session\shell\open\command" "" '"$INSTDIR\bin\dewline-window.exe" "%1"'
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey HKCR ".dewline"
    DeleteRegKey HKCR "Dewline.Session"]])
