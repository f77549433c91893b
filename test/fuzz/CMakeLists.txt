target_compile_options(fleshout PRIVATE -fsanitize=fuzzer-no-link)
set_source_files_properties(${PROJECT_SOURCE_DIR}/src/io/dxf/dxf.cpp ${PROJECT_SOURCE_DIR}/src/io/svg/svg.cpp
  TARGET_DIRECTORY fleshout
  PROPERTIES COMPILE_DEFINITIONS FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
add_custom_target(fuzzers)
foreach(format csv dxf json obj off ply polylines stl svg vtk)
  add_executable(fuzz_${format} fuzz.cpp)
  fleshout_target(fuzz_${format})
  target_compile_definitions(fuzz_${format} PRIVATE FLESHOUT_FORMAT="${format}")
  target_compile_options(fuzz_${format} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz_${format} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${format} PRIVATE fleshout)
  add_dependencies(fuzzers fuzz_${format})
endforeach()
