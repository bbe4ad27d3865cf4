file(GLOB catalogues CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/dewline_*.ts)
set(DEWLINE_CATALOGUES ${catalogues} PARENT_SCOPE)

# Brings the .ts files in step with the sources; Qt Linguist then shows what is new. lupdate gets no include path:
# with one, it gives the contexts Message and Ui their namespace in some files and not in others.
add_custom_target(update_translations
    COMMAND Qt6::lupdate -silent -no-obsolete -locations none
        ${PROJECT_SOURCE_DIR}/engine ${PROJECT_SOURCE_DIR}/app -ts ${catalogues})

# The translations are compiled into the program.
function(dewline_add_translations target)
    set(compiled)
    foreach(catalogue ${DEWLINE_CATALOGUES})
        get_filename_component(name ${catalogue} NAME_WE)
        set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
        add_custom_command(OUTPUT ${output} COMMAND Qt6::lrelease -silent ${catalogue} -qm ${output} DEPENDS ${catalogue})
        list(APPEND compiled ${output})
    endforeach()
    qt_add_resources(${target} translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
endfunction()
