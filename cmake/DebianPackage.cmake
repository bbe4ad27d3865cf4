# Three packages: the program, the C library, and what building against the engine takes.
set(DEWLINE_MAINTAINER "The Dewline project <maintainers@dewline.invalid>" CACHE STRING
    "Who makes the Debian packages. Their format needs an address; the default one reaches nobody")
set(CPACK_GENERATOR DEB)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_PACKAGE_CONTACT ${DEWLINE_MAINTAINER})
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianDocuments.cmake)
set(CPACK_DEWLINE_COPYRIGHT ${PROJECT_SOURCE_DIR}/resources/debian/copyright)
set(CPACK_DEWLINE_DATE "Mon, 21 Dec 2026 00:00:00 +0000")

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME dewline)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "Charts, states, tables and cycles of refrigerants and blends, from reference
and compact equations of state. It has a window and a command line.")
# What is loaded at run time, and so escapes dpkg-shlibdeps.
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-wqy-microhei | fonts-noto-cjk")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libdewline-c1)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libs)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "States of refrigerants and blends from reference and compact equations of
state. This is the shared library with the C interface.")
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
file(CONFIGURE OUTPUT debian/triggers CONTENT "activate-noawait ldconfig\n")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_CONTROL_EXTRA ${PROJECT_BINARY_DIR}/debian/triggers)

set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_NAME libdewline-dev)
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEVELOPMENT_DESCRIPTION "States and cycles of refrigerants and blends from reference and compact
equations of state. These are the headers, the static C++ library and the
CMake package.")
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_DEPENDS "libdewline-c1 (= ${PROJECT_VERSION})")
# Release 1.0 had these files in the program's package.
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_BREAKS "dewline (<< 1.1)")
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_REPLACES "dewline (<< 1.1)")
