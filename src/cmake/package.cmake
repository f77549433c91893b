# `cpack` in the build folder makes a Debian package of all that is installed.
install(FILES doc/fleshout.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES LICENSE TYPE DOC RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Fleshout developers")
set(CPACK_PACKAGE_DESCRIPTION "Fleshout finds every solid that has a given wire frame, views, line drawing
or face-adjacency graph, in exact arithmetic. This has the command, the C++
library and the figures of the papers.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
# The libraries that the programs load are found by looking at them. These are for users of ours.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcadical-dev, libcgal-dev, libgmp-dev, libmpfr-dev, libpugixml-dev, libtbb-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS tesseract-ocr-eng)
include(CPack)
