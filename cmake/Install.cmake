# What `cmake --install` and CPack deliver besides the programs and their data, which
# irg_add_program and irg_add_data install: the library for find_package(irg), and the packages.

include(CMakePackageConfigHelpers)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/irg)
get_property(libraries GLOBAL PROPERTY IRG_INSTALLED)
install(TARGETS ${libraries} EXPORT irg INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/irg)
set(folders system files text mesh cli image orbit questions events painter app)
list(TRANSFORM folders PREPEND common/)
install(DIRECTORY common/course/ ${folders} ${IRG_MOVED_HEADERS}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/irg
        FILES_MATCHING PATTERN "*.hpp"
        PATTERN console.hpp EXCLUDE PATTERN desktop.hpp EXCLUDE PATTERN window_scale.hpp EXCLUDE
        PATTERN call_stack.hpp EXCLUDE PATTERN pixel_density.hpp EXCLUDE PATTERN repaint.hpp EXCLUDE
        PATTERN kernels.hpp EXCLUDE PATTERN two_sided.hpp EXCLUDE) # internal

install(EXPORT irg NAMESPACE irg:: FILE irgTargets.cmake DESTINATION ${config_folder})
write_basic_package_version_file(cmake/irgConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/irgConfig.cmake cmake/Dependencies.cmake
              ${PROJECT_BINARY_DIR}/cmake/irgConfigVersion.cmake
        DESTINATION ${config_folder})

# The docs keep their places, so that the links between them hold.
file(GLOB_RECURSE lab_docs RELATIVE ${PROJECT_SOURCE_DIR} lab[0-9]*/*.md companions/*.md)
foreach(doc README.md bench/README.md tools/check/labs/README.md ${lab_docs})
  cmake_path(GET doc PARENT_PATH folder)
  install(FILES ${doc} DESTINATION share/doc/irg-labs/${folder})
endforeach()
install(DIRECTORY docs DESTINATION share/doc/irg-labs FILES_MATCHING PATTERN "*.md" PATTERN "*.png")

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME irg-labs)
set(CPACK_PACKAGE_CONTACT "IRG Labs maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "labs of FER Zagreb's Interactive Computer Graphics course")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The eleven labs, four companion programs, exercises and a checker.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
# dpkg-shlibdeps finds what is linked. The drivers and the fonts are loaded at run time.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1-mesa-dri, libegl-mesa0, fonts-dejavu-core")
if(TARGET irg_check)
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", xvfb, bubblewrap")
endif()
if(TARGET irg_learn) # it compiles and links the student's code
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "g++, binutils, libfmt-dev, libglm-dev, zlib1g-dev, \
freeglut3-dev, libglew-dev, libglu1-mesa-dev, libegl-dev, libx11-dev, libxi-dev, libimgui-dev, \
libstb-dev, libhwy-dev, libmpfr-dev")
endif()
include(CPack)
