cmake_minimum_required(VERSION 3.21)
project(Dewline VERSION 1.0.0 DESCRIPTION "Refrigerant property explorer" LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
option(DEWLINE_WERROR "Treat compiler warnings as errors" OFF)
set(DEWLINE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

add_compile_options(-Wall -Wextra -fno-math-errno -fno-semantic-interposition $<$<BOOL:${DEWLINE_WERROR}>:-Werror>)
if(DEWLINE_SANITIZE)
    add_compile_options(-fsanitize=${DEWLINE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${DEWLINE_SANITIZE})
endif()

include(GNUInstallDirs)
include(CTest)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Widgets PrintSupport Svg LinguistTools)
find_package(Threads REQUIRED)

add_subdirectory(engine)
add_subdirectory(app)
#TESTS
