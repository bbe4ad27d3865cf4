# The program with its desktop files, and the engine as a CMake package.
include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
if(NOT DEWLINE_ENGINE_ONLY)
    install(TARGETS dewline)
    if(WIN32)
        install(TARGETS dewline_window)
        set(documents .)
    else()
        install(FILES resources/dewline.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
        install(FILES resources/dewline.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo
            RENAME org.dewline.Dewline.metainfo.xml)
        install(FILES resources/dewline.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
        install(FILES resources/dewline-mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME dewline.xml)
        install(FILES resources/dewline.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
        set(documents ${CMAKE_INSTALL_DATADIR}/doc/dewline)
    endif()
    install(FILES README.md CHANGELOG.md LICENSE DESTINATION ${documents})
    install(DIRECTORY docs resources/examples DESTINATION ${documents})
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME development)
# The public headers are those that dewline.h needs.
set(public_headers
    core/constants.h core/dimension.h core/error.h core/keyed.h core/message.h core/text.h core/version.h core/work.h
    cycles/compressor_map.h cycles/conventions.h cycles/cycle.h cycles/cycle_spec.h cycles/heat_profile.h
    cycles/plant.h cycles/plant_spec.h cycles/steps.h
    fluid/fluid.h numerics/interval.h
    refrigerants/catalogue.h refrigerants/refrigerant.h refrigerants/substance.h
    registry/model_choice.h registry/registry.h
    states/property.h states/property_source.h states/state.h transport/transport_method.h)
foreach(header ${public_headers})
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES engine/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/dewline/engine/${folder})
endforeach()
# Release 1.0 installed these under other names, which lead on to today's.
set(former_headers fluids/catalogue.h fluids/refrigerant.h fluids/substance.h
    library/library.h library/model_choice.h states/fluid.h)
set(present_headers refrigerants/catalogue.h refrigerants/refrigerant.h refrigerants/substance.h
    registry/registry.h registry/model_choice.h fluid/fluid.h)
foreach(former present IN ZIP_LISTS former_headers present_headers)
    file(CONFIGURE OUTPUT former_headers/${former} CONTENT "#include \"engine/${present}\"\n")
endforeach()
install(DIRECTORY ${PROJECT_BINARY_DIR}/former_headers/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/dewline/engine)
install(FILES engine/dewline.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/dewline)
if(WIN32) # where there is no package for developers, the header goes with its DLL
    set(with_library COMPONENT library)
endif()
install(FILES engine/c/dewline_c.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/dewline ${with_library})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Dewline)
install(TARGETS dewline_engine dewline_c EXPORT DewlineTargets
    RUNTIME COMPONENT library LIBRARY COMPONENT library NAMELINK_COMPONENT development
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} ${CMAKE_INSTALL_INCLUDEDIR}/dewline)
install(EXPORT DewlineTargets NAMESPACE Dewline:: DESTINATION ${package_folder})
write_basic_package_version_file(DewlineConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/DewlineConfig.cmake ${PROJECT_BINARY_DIR}/DewlineConfigVersion.cmake DESTINATION ${package_folder})
