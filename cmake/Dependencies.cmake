# Finds a package of at least this version. find_package(NAME VERSION) would not do: xsimd, Eigen and others declare
# every later major version incompatible, although this project builds with them.
macro(dewline_find name least)
    find_package(${name} REQUIRED ${ARGN})
    if(${name}_VERSION VERSION_LESS ${least})
        message(FATAL_ERROR "Dewline needs ${name} ${least} or later, and found ${${name}_VERSION}.")
    endif()
endmacro()
