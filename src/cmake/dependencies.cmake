# What the library links to, for this build and for the users of an installed copy alike.
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
if(NOT DEFINED CGAL_DATA_DIR)
  set(CGAL_DATA_DIR "${CMAKE_CURRENT_LIST_DIR}") # No CGAL data is used; this quiets its warning.
endif()
find_package(CGAL REQUIRED)
find_package(TBB REQUIRED)

function(fleshout_find_library name header)
  if(TARGET fleshout::${name})
    return()
  endif()
  find_path(FLESHOUT_${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(FLESHOUT_${name}_LIBRARY ${name} REQUIRED)
  add_library(fleshout::${name} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(fleshout::${name} PROPERTIES
    IMPORTED_LOCATION "${FLESHOUT_${name}_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${FLESHOUT_${name}_INCLUDE_DIR}")
endfunction()

fleshout_find_library(gmpxx gmpxx.h)
fleshout_find_library(cadical cadical.hpp)
fleshout_find_library(pugixml pugixml.hpp)
