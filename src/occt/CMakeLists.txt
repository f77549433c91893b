# Open CASCADE's own CMake files ask for packages that reading files does not need.
find_path(FLESHOUT_OCCT_INCLUDE_DIR STEPControl_Reader.hxx PATH_SUFFIXES opencascade)
set(libraries "")
foreach(name STEP STEPBase IGES XSBase Fillet Bool BO Prim ShHealing TopAlgo GeomAlgo BRep GeomBase G3d Math ernel)
  # Version 7.8 put "DE" before the names of the translators, and merged those for STEP.
  string(REPLACE STEPBase STEP merged ${name})
  find_library(FLESHOUT_TK${name}_LIBRARY NAMES TKDE${merged} TK${name} NAMES_PER_DIR)
  list(APPEND libraries ${FLESHOUT_TK${name}_LIBRARY})
endforeach()
if(NOT FLESHOUT_OCCT_INCLUDE_DIR OR libraries MATCHES "NOTFOUND")
  message(WARNING "Open CASCADE was not found, so STEP and IGES cannot be read. "
    "-DFLESHOUT_WITH_OPEN_CASCADE=OFF builds without it and without this warning.")
  return()
endif()

add_library(fleshout_open_cascade INTERFACE)
target_include_directories(fleshout_open_cascade SYSTEM INTERFACE ${FLESHOUT_OCCT_INCLUDE_DIR})
# Version 8 deprecates the names of collections that version 7 needs.
target_compile_definitions(fleshout_open_cascade INTERFACE OCCT_NO_DEPRECATED)
target_link_libraries(fleshout_open_cascade INTERFACE ${libraries})

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
add_executable(fleshout-occt ${sources} ../io/Unit.cpp)
fleshout_target(fleshout-occt)
fleshout_group_by_folder(fleshout-occt)
set_target_properties(fleshout-occt PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_options(fleshout-occt PRIVATE $<$<CONFIG:Release>:-O1>) # Open CASCADE does the work.
target_compile_features(fleshout-occt PRIVATE cxx_std_17)
target_include_directories(fleshout-occt PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(fleshout-occt PRIVATE fleshout_open_cascade)
add_dependencies(fleshout fleshout-occt)
install(TARGETS fleshout-occt)
