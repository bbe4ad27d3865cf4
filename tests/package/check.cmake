# Installs BUILD, then builds the project in the folder PROGRAM against that installation alone. Its executable, named
# "program", must exit with 0 and print something that matches EXPECTED.
load_cache(${BUILD} READ_WITH_PREFIX BUILT_ CMAKE_CXX_COMPILER CMAKE_GENERATOR DEWLINE_ENGINE_ONLY)
string(RANDOM LENGTH 8 tag)
set(temporary $ENV{TMPDIR} /tmp)
list(GET temporary 0 temporary)
set(folder ${temporary}/dewline-package-${tag})

function(must)
    execute_process(COMMAND ${ARGN} RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
    if(NOT status EQUAL 0)
        file(REMOVE_RECURSE ${folder})
        message(FATAL_ERROR "${ARGN}\n${output}")
    endif()
    set(output "${output}" PARENT_SCOPE)
endfunction()

file(COPY ${PROGRAM}/ DESTINATION ${folder}/source NO_SOURCE_PERMISSIONS)
must(${CMAKE_COMMAND} --install ${BUILD} --prefix ${folder}/prefix)
if(NOT BUILT_DEWLINE_ENGINE_ONLY)
    must(${folder}/prefix/bin/dewline state R134a T=5C q=1)
endif()
must(${CMAKE_COMMAND} -S ${folder}/source -B ${folder}/build -G ${BUILT_CMAKE_GENERATOR}
    -DCMAKE_PREFIX_PATH=${folder}/prefix -DCMAKE_CXX_COMPILER=${BUILT_CMAKE_CXX_COMPILER}
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON)
must(${CMAKE_COMMAND} --build ${folder}/build)
must(${folder}/build/program)
file(REMOVE_RECURSE ${folder})
if(NOT output MATCHES "${EXPECTED}")
    message(FATAL_ERROR "The program printed: ${output}")
endif()
