# Files and their formats. It is a library of its own, so that a program that only computes needs no Qt, zip or xlsx.
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
# Not by pkg-config: on Debian 13 its file asks for minizip's, which the package does not bring.
find_path(XLSXWRITER_INCLUDE_DIR xlsxwriter.h REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
file(GLOB_RECURSE io_sources CONFIGURE_DEPENDS *.cpp)
add_library(dewline_io STATIC ${io_sources})
dewline_compile_by_folder(dewline_io)
set_source_files_properties(code_pages.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # windows.h defines common words
target_include_directories(dewline_io SYSTEM PRIVATE ${XLSXWRITER_INCLUDE_DIR})
target_link_libraries(dewline_io PUBLIC dewline_engine PRIVATE Qt6::Core PkgConfig::libzip ${XLSXWRITER_LIBRARY})
