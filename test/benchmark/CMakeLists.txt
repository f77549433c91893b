add_executable(benchmark_floor floor.cpp)
fleshout_target(benchmark_floor)
target_link_libraries(benchmark_floor PRIVATE CGAL::CGAL)

add_executable(benchmark_open_cascade open_cascade.cpp)
fleshout_target(benchmark_open_cascade)
target_link_libraries(benchmark_open_cascade PRIVATE fleshout_open_cascade)

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
file(GLOB comparisons CONFIGURE_DEPENDS libraries/*.cpp)
add_executable(benchmark_libraries ${comparisons})
fleshout_target(benchmark_libraries)
target_link_libraries(benchmark_libraries PRIVATE fleshout Eigen3::Eigen)
target_include_directories(benchmark_libraries PRIVATE libraries)
