dewline_find(Eigen3 3.4 NO_MODULE)
dewline_find(xsimd 8)

# The constants become string literals, so that the library needs no file at run time.
set(data ${PROJECT_SOURCE_DIR}/resources/data)
file(GLOB_RECURSE data_files CONFIGURE_DEPENDS RELATIVE ${data} ${data}/*.json)
set(entries)
foreach(name ${data_files})
    file(READ ${data}/${name} text)
    string(APPEND entries "    {\"${name}\", R\"json(${text})json\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${data}/${name})
endforeach()
configure_file(core/embedded.cpp.in embedded.cpp @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/engine/((io|c|python)/.*|helmholtz/kernel_loops\\.cpp)$")
add_library(dewline_engine STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
dewline_compile_by_folder(dewline_engine)
add_library(Dewline::engine ALIAS dewline_engine)
set_target_properties(dewline_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(dewline_engine PUBLIC cxx_std_20)
target_include_directories(dewline_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(dewline_engine PUBLIC $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    PRIVATE Threads::Threads $<BUILD_INTERFACE:Eigen3::Eigen>)

function(add_kernels name)
    add_library(dewline_${name} OBJECT helmholtz/kernel_loops.cpp)
    target_include_directories(dewline_${name} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(dewline_${name} PRIVATE xsimd)
    target_compile_definitions(dewline_${name} PRIVATE DEWLINE_KERNELS=${name}Kernels DEWLINE_KERNELS_NAME="${name}")
    # GCC 12 takes the deliberately undefined operands in its own intrinsics for uninitialised.
    target_compile_options(dewline_${name} PRIVATE -O2 -ffp-contract=fast ${ARGN}
        $<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized -Wno-maybe-uninitialized>)
    target_sources(dewline_engine PRIVATE $<TARGET_OBJECTS:dewline_${name}>)
endfunction()

add_kernels(baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    add_kernels(avx2 -mavx2 -mfma)
    add_kernels(avx512 -mavx512f -mfma)
    set_source_files_properties(helmholtz/kernels.cpp PROPERTIES COMPILE_DEFINITIONS DEWLINE_X86_KERNELS)
endif()
