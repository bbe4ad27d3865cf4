find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(Python3 COMPONENTS Interpreter) # runs the package's tests, and the models that are exported as code

# Each *_test.cpp is a program and a test of its own. Those of a folder share the first one's precompiled header.
function(add_tests folder library)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(source ${sources})
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON)
        target_link_libraries(${name} PRIVATE ${library} Qt6::Test)
        target_compile_options(${name} PRIVATE -O0) # they only call the libraries, and so build much sooner
        target_compile_definitions(${name} PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" ${ARGN})
        if(first)
            target_precompile_headers(${name} REUSE_FROM ${first})
        else()
            set(first ${name})
            target_precompile_headers(${name} PRIVATE <QTest> <functional> <map> <memory> <random> <variant>)
        endif()
        add_test(NAME ${name} COMMAND ${name} -silent)
        set_tests_properties(${name} PROPERTIES TIMEOUT 1200 ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en")
    endforeach()
endfunction()

add_library(dewline_fuzzing STATIC fuzz/parsers.cpp)
target_link_libraries(dewline_fuzzing PUBLIC dewline_app)

add_tests(engine dewline_io COMPILER="${CMAKE_CXX_COMPILER}" PYTHON="${Python3_EXECUTABLE}")
add_tests(app dewline_fuzzing PROGRAM="$<TARGET_FILE:dewline>" LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(command_line_test dewline)

# The flashes again, on the vector loops that every processor runs.
add_test(NAME flash_test_baseline COMMAND flash_test -silent)
set_tests_properties(flash_test_baseline PROPERTIES ENVIRONMENT DEWLINE_SIMD=baseline)

if(TARGET dewline_python AND NOT DEWLINE_SANITIZE) # a sanitizer would have to be in the interpreter
    add_test(NAME python_package COMMAND ${Python3_EXECUTABLE} -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/python)
    set_tests_properties(python_package PROPERTIES
        ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;DEWLINE_PROGRAM=$<TARGET_FILE:dewline>;LC_ALL=C.UTF-8")
endif()

if(DEWLINE_SANITIZE MATCHES "fuzzer")
    add_executable(dewline_fuzzer fuzz/entry.cpp)
    target_link_libraries(dewline_fuzzer PRIVATE dewline_fuzzing)
    target_link_options(dewline_fuzzer PRIVATE -fsanitize=fuzzer)
else()
    add_library(dewline_fuzzer OBJECT fuzz/entry.cpp)
    target_link_libraries(dewline_fuzzer PRIVATE dewline_fuzzing)
endif()

find_package(benchmark QUIET)
if(benchmark_FOUND)
    file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(dewline_bench ${bench_sources})
    dewline_compile_by_folder(dewline_bench)
    set_target_properties(dewline_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    target_link_libraries(dewline_bench PRIVATE dewline_app benchmark::benchmark)
    target_compile_definitions(dewline_bench PRIVATE PROGRAM="$<TARGET_FILE:dewline>")
    add_dependencies(dewline_bench dewline)
endif()
