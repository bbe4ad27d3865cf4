# Files and their formats. It is a library of its own, so that a program that only computes needs no Qt, zip or xlsx.
find_package(PkgConfig REQUIRED)
pkg_check_modules(workbooks REQUIRED IMPORTED_TARGET libzip xlsxwriter)
file(GLOB io_sources CONFIGURE_DEPENDS *.cpp)
add_library(dewline_io STATIC ${io_sources})
dewline_compile_by_folder(dewline_io)
target_link_libraries(dewline_io PUBLIC dewline_engine PRIVATE Qt6::Core PkgConfig::workbooks)
