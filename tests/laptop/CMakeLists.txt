if(WIN32) # tools/ports/wine tries what is special there
  return()
endif()
irg_add_test(laptop SOURCES saving_test.cpp desktop_test.cpp
  LINK irg::app X11::X11 X11::Xtst RUNS lab08_bezier)

add_test(NAME other_systems COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/other_systems ${CMAKE_COMMAND} ${CMAKE_CXX_COMPILER})
set_tests_properties(other_systems PROPERTIES DISABLED ${IRG_SANITIZE}) # it runs none of this build
add_test(NAME building COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/building)
