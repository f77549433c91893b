find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB helper_sources CONFIGURE_DEPENDS helpers/*.cpp)
add_library(test_helpers STATIC ${helper_sources})
fleshout_target(test_helpers)
target_include_directories(test_helpers PUBLIC .)
target_compile_definitions(test_helpers PUBLIC
  FLESHOUT_FIGURES="${PROJECT_SOURCE_DIR}/data/figures" FLESHOUT_TESTS="${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(test_helpers PUBLIC fleshout GTest::gtest_main)

function(fleshout_tests name)
  add_executable(${name} ${ARGN})
  fleshout_target(${name})
  target_link_libraries(${name} PRIVATE test_helpers)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST)
endfunction()

# The core's tests need neither Nef polyhedra nor the command, and also run under the sanitizers.
set(product_pattern "/(nef|face_graph|writing|sheets)_test\\.cpp$|^(cli|occt)/")
file(GLOB core_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
set(product_sources ${core_sources})
list(FILTER core_sources EXCLUDE REGEX ${product_pattern})
list(REMOVE_ITEM product_sources ${core_sources})
fleshout_tests(core_tests ${core_sources})
if(FLESHOUT_SANITIZE)
  return()
endif()

find_package(nlohmann_json REQUIRED)
if(NOT TARGET fleshout_open_cascade)
  list(FILTER product_sources EXCLUDE REGEX ^occt/)
endif()
fleshout_tests(product_tests ${product_sources})
target_link_libraries(product_tests PRIVATE $<TARGET_NAME_IF_EXISTS:fleshout_open_cascade>)
target_link_libraries(product_tests PRIVATE nlohmann_json::nlohmann_json)
target_compile_definitions(product_tests PRIVATE FLESHOUT_COMMAND="$<TARGET_FILE:fleshout_command>")
add_dependencies(product_tests fleshout_command)

add_executable(all_solids ../doc/examples/all_solids.cpp)
fleshout_target(all_solids)
target_link_libraries(all_solids PRIVATE fleshout::fleshout)
add_test(NAME Example.AllSolids COMMAND all_solids)
set_tests_properties(Example.AllSolids PROPERTIES PASS_REGULAR_EXPRESSION "^3 solids")

foreach(way installed fetched)
  add_test(NAME Package.${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/run ${way} ${PROJECT_BINARY_DIR})
  set_tests_properties(Package.${way} PROPERTIES
    RUN_SERIAL TRUE LABELS package ENVIRONMENT CCACHE=${CMAKE_CXX_COMPILER_LAUNCHER})
endforeach()

# Compiled so that it cannot rot; test/fuzz/run builds it for fuzzing.
add_library(fuzz_target OBJECT fuzz/fuzz.cpp)
fleshout_target(fuzz_target)
target_compile_definitions(fuzz_target PRIVATE FLESHOUT_FORMAT="obj")
target_link_libraries(fuzz_target PRIVATE fleshout)
