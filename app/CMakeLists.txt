find_package(QCustomPlotQt6 REQUIRED)
dewline_find(CLI11 2.1)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
list(FILTER sources EXCLUDE REGEX "/app/main\\.cpp$")
add_library(dewline_app STATIC ${sources} ${headers})
dewline_compile_by_folder(dewline_app)
set_target_properties(dewline_app PROPERTIES AUTOMOC ON)
target_link_libraries(dewline_app
    PUBLIC dewline_io Qt6::Widgets
    PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 CLI11::CLI11)
dewline_add_translations(dewline_app)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/dewline.svg ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(dewline_app icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
file(GLOB_RECURSE guide CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/* ${PROJECT_SOURCE_DIR}/resources/examples/*.json)
qt_add_resources(dewline_app guide PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${guide})
target_precompile_headers(dewline_app PRIVATE <QApplication> <QPainter> <QWidget> <QBoxLayout> <QLabel>
    <algorithm> <functional> <map> <memory> <optional> <string> <variant> <vector>)

add_executable(dewline main.cpp)
set_target_properties(dewline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(dewline PRIVATE dewline_app)

if(WIN32)
    # A Windows program either has a console or has none, so there is one of each.
    add_executable(dewline_window WIN32 main.cpp)
    set_target_properties(dewline_window PROPERTIES OUTPUT_NAME dewline-window RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    target_link_libraries(dewline_window PRIVATE dewline_app)
    enable_language(RC)
    configure_file(${PROJECT_SOURCE_DIR}/resources/windows/dewline.rc.in dewline.rc @ONLY)
    foreach(program dewline dewline_window)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/dewline.rc)
        target_link_options(${program} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
    endforeach()
    # windows.h defines macros of common words, which must not reach the folder's other files.
    set_source_files_properties(cli/terminal.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
