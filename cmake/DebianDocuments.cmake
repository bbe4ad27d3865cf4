# CPack runs this on the staged packages. It puts their documents into the form that Debian's policy asks for.
find_program(gzip gzip REQUIRED)
function(compress file)
    execute_process(COMMAND ${gzip} -9nf ${file} COMMAND_ERROR_IS_FATAL ANY)
    file(CHMOD ${file}.gz PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
endfunction()

foreach(component ${CPACK_COMPONENTS_ALL})
    string(TOUPPER ${component} key)
    set(name ${CPACK_DEBIAN_${key}_PACKAGE_NAME})
    set(share ${CPACK_TEMPORARY_DIRECTORY}/${component}/usr/share)
    file(COPY ${CPACK_DEWLINE_COPYRIGHT} DESTINATION ${share}/doc/${name} NO_SOURCE_PERMISSIONS)
    file(WRITE ${share}/doc/${name}/changelog "dewline (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * See CHANGELOG.md, in the package dewline.

 -- ${CPACK_PACKAGE_CONTACT}  ${CPACK_DEWLINE_DATE}\n")
    compress(${share}/doc/${name}/changelog)
    if(EXISTS ${share}/man/man1/dewline.1)
        compress(${share}/man/man1/dewline.1)
    endif()
endforeach()
