# Each folder includes only from those before it.
set(layers support geometry fitting planar complex decision solid io drawing tidy engine curved
  sweeps wire_frame views sketch dual sheet_metal verify features sheet files)
list(TRANSFORM layers APPEND /*.cpp OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
if(FLESHOUT_SANITIZE)
  list(FILTER sources EXCLUDE REGEX "(io/meshes/nef3|files/(writing|view_writing|sketch_writing))\\.cpp$") # Nef takes minutes to instrument.
  # CGAL's arrangement casts its records to derived types that add no data, by design.
  set_source_files_properties(complex/arrangement.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=vptr)
endif()

if(FLESHOUT_BUILD_FUZZERS)
  list(FILTER sources INCLUDE REGEX "^(io|planar|fitting)/|^(geometry/numbers|support/Diagnostic_kind)\\.cpp$") # Parsers need no more.
endif()

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
add_library(fleshout STATIC ${sources})
add_library(fleshout::fleshout ALIAS fleshout)
fleshout_target(fleshout)
fleshout_group_by_folder(fleshout)
set_target_properties(fleshout PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
target_compile_options(fleshout PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_compile_features(fleshout PUBLIC cxx_std_17)
target_include_directories(fleshout PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(fleshout PUBLIC fleshout::gmpxx CGAL::CGAL
  PRIVATE fleshout::cadical fleshout::pugixml TBB::tbb ${CMAKE_DL_LIBS}
  $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# A quarter of the build would go into optimising this one writer.
set_source_files_properties(io/meshes/nef3.cpp PROPERTIES COMPILE_OPTIONS -O1)

target_include_directories(fleshout SYSTEM PRIVATE ${EIGEN3_INCLUDE_DIR})
set_source_files_properties(io/helpers.cpp PROPERTIES COMPILE_DEFINITIONS
  "FLESHOUT_INSTALLED_PROGRAMS=\"${CMAKE_INSTALL_FULL_BINDIR}\";FLESHOUT_BUILT_PROGRAMS=\"${PROJECT_BINARY_DIR}\"")
if(FLESHOUT_WITH_OPEN_CASCADE AND NOT FLESHOUT_SANITIZE)
  add_subdirectory(occt)
endif()
if(FLESHOUT_WITH_MUPDF AND NOT FLESHOUT_SANITIZE)
  add_subdirectory(pdf)
endif()
if(FLESHOUT_WITH_TESSERACT AND NOT FLESHOUT_SANITIZE)
  add_subdirectory(ocr)
endif()

if(FLESHOUT_BUILD_COMMAND AND NOT FLESHOUT_SANITIZE)
  find_package(CLI11 REQUIRED)
  file(GLOB command_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} cli/*.cpp)
  add_executable(fleshout_command ${command_sources})
  fleshout_target(fleshout_command)
  fleshout_group_by_folder(fleshout_command)
  set_target_properties(fleshout_command PROPERTIES OUTPUT_NAME fleshout)
  target_compile_options(fleshout_command PRIVATE $<$<CONFIG:Release>:-O1>) # It has no hot loop.
  target_compile_definitions(fleshout_command PRIVATE FLESHOUT_VERSION="${PROJECT_VERSION}")
  target_link_libraries(fleshout_command PRIVATE fleshout CLI11::CLI11 nlohmann_json::nlohmann_json)
  install(TARGETS fleshout_command)
endif()

include(CMakePackageConfigHelpers)
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/fleshout)
write_basic_package_version_file(fleshout-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS fleshout EXPORT fleshout-targets)
install(EXPORT fleshout-targets NAMESPACE fleshout:: DESTINATION ${config_folder})
install(FILES cmake/dependencies.cmake cmake/fleshout-config.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/fleshout-config-version.cmake DESTINATION ${config_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ TYPE INCLUDE)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/data/figures DESTINATION ${CMAKE_INSTALL_DATADIR}/fleshout)
