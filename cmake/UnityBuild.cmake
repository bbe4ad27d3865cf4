# Most of a file's compile time goes into the same standard and Qt headers, so each folder is compiled as one unit.
# Two files of a folder therefore cannot share a private name.
option(DEWLINE_UNITY "Compile each folder as one unit" ON)

function(dewline_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${DEWLINE_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source ${sources})
        get_filename_component(folder ${source} DIRECTORY)
        get_filename_component(folder "${folder}" NAME)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${folder}")
    endforeach()
endfunction()
