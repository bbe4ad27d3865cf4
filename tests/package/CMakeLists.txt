# Each folder here is a project of its own, which is built and run against the installed package.
set(programs user release-1.0)
if(CMAKE_CROSSCOMPILING) # the C program is then built here, and run by the emulator
    enable_language(C)
    configure_file(${PROJECT_SOURCE_DIR}/engine/c/dewline_c.h include/dewline/dewline_c.h COPYONLY)
    add_executable(c_user c-user/main.c)
    set_target_properties(c_user PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    target_include_directories(c_user PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
    target_link_libraries(c_user PRIVATE dewline_c Threads::Threads m)
    add_test(NAME c_user COMMAND c_user)
elseif(NOT DEWLINE_SANITIZE)
    add_test(NAME installed_package COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR}
        -DPROGRAM=${CMAKE_CURRENT_SOURCE_DIR}/user "-DEXPECTED=2.928 bar.*COP 6.06.*between 0 and 1"
        -P ${CMAKE_CURRENT_SOURCE_DIR}/check.cmake)
    add_test(NAME release_1_0_program COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR}
        -DPROGRAM=${CMAKE_CURRENT_SOURCE_DIR}/release-1.0 "-DEXPECTED=^0 of release" -P ${CMAKE_CURRENT_SOURCE_DIR}/check.cmake)
    add_test(NAME c_package COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR}
        -DPROGRAM=${CMAKE_CURRENT_SOURCE_DIR}/c-user "-DEXPECTED=^0 checks" -P ${CMAKE_CURRENT_SOURCE_DIR}/check.cmake)
endif()
if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF AND NOT DEWLINE_SANITIZE)
    add_test(NAME c_exports COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DLIBRARY=$<TARGET_FILE:dewline_c>
        -DHEADER=${PROJECT_SOURCE_DIR}/engine/c/dewline_c.h -P ${CMAKE_CURRENT_SOURCE_DIR}/exports.cmake)
endif()

# Compiled here too, so that the warnings and the linter see them.
file(CONFIGURE OUTPUT include/dewline/dewline.h CONTENT "#include \"engine/dewline.h\"\n")
list(TRANSFORM programs APPEND /main.cpp)
add_library(package_users OBJECT ${programs})
target_include_directories(package_users PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
target_compile_options(package_users PRIVATE ${DEWLINE_UNOPTIMISED})
target_link_libraries(package_users PRIVATE dewline_engine)
