cmake_minimum_required(VERSION 3.21)
project(UsesDewline10 LANGUAGES CXX)
find_package(Dewline 1.0 REQUIRED)
add_executable(program main.cpp)
target_link_libraries(program PRIVATE Dewline::engine)

# Every header that release 1.0 installed must still be there.
set(headers
    core/constants.h core/dimension.h core/error.h core/keyed.h core/message.h
    core/text.h core/version.h cycles/compressor_map.h cycles/cycle.h cycles/cycle_spec.h
    fluids/catalogue.h fluids/refrigerant.h fluids/substance.h library/library.h library/model_choice.h
    numerics/interval.h states/fluid.h states/property.h states/property_source.h states/state.h)
list(TRANSFORM headers REPLACE ".+" "#include <dewline/engine/\\0>\n")
string(JOIN "" includes ${headers})
file(CONFIGURE OUTPUT headers.cpp CONTENT "${includes}")
target_sources(program PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
