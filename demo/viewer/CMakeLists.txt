find_package(CGAL QUIET OPTIONAL_COMPONENTS ${FLESHOUT_QT})
if(NOT CGAL_${FLESHOUT_QT}_FOUND)
  message(STATUS "Qt or CGAL's viewer classes were not found, so the viewer is not built")
  return()
endif()

add_library(fleshout_window STATIC Canvas.cpp Document.cpp Gallery.cpp Renderer.cpp Scene.cpp Session.cpp
  Settings.cpp Settings_panel.cpp Window.cpp Worker.cpp flat_scenes.cpp sheet_scene.cpp solid_scene.cpp stage_scenes.cpp)
fleshout_target(fleshout_window)
fleshout_group_by_folder(fleshout_window)
target_include_directories(fleshout_window PUBLIC ..)
target_link_libraries(fleshout_window PUBLIC fleshout CGAL::CGAL_${FLESHOUT_QT})
target_compile_definitions(fleshout_window PUBLIC QT_NO_KEYWORDS)
file(RELATIVE_PATH figures ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/fleshout/figures)
target_compile_definitions(fleshout_window PRIVATE
  FLESHOUT_INSTALLED_FIGURES="${figures}" FLESHOUT_SOURCE_FIGURES="${PROJECT_SOURCE_DIR}/data/figures")

add_executable(fleshout-viewer main.cpp)
fleshout_target(fleshout-viewer)
target_link_libraries(fleshout-viewer PRIVATE fleshout_window)
install(TARGETS fleshout-viewer)
