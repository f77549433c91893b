# A user's project. It takes Fleshout from a git URL if it is given one, else from an installation.
cmake_minimum_required(VERSION 3.22)
project(user LANGUAGES CXX)

if(DEFINED URL)
  include(FetchContent)
  FetchContent_Declare(fleshout GIT_REPOSITORY ${URL} GIT_TAG main)
  FetchContent_MakeAvailable(fleshout)
else()
  find_package(fleshout REQUIRED)
endif()

add_executable(app ${EXAMPLE})
target_link_libraries(app PRIVATE fleshout::fleshout)
