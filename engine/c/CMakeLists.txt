# The C interface: a shared library that holds the whole engine, and exports only its own functions.
add_library(dewline_c SHARED dewline_c.cpp)
set_target_properties(dewline_c PROPERTIES EXPORT_NAME c VERSION 1.0 SOVERSION 1
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(dewline_c PRIVATE DEWLINE_BUILDS_C_LIBRARY)
target_link_libraries(dewline_c PRIVATE dewline_engine)
if(APPLE)
    target_link_options(dewline_c PRIVATE "LINKER:-exported_symbol,_dewline_*")
elseif(MINGW) # so that the one file is all that a caller needs
    set_target_properties(dewline_c PROPERTIES PREFIX "")
    target_link_options(dewline_c PRIVATE -static)
elseif(NOT WIN32)
    target_link_options(dewline_c PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()
