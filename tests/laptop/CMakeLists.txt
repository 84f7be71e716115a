if(WIN32) # tools/ports/wine tries what is special there
  return()
endif()
irg_add_test(laptop SOURCES saving_test.cpp desktop_test.cpp
  LINK irg::app X11::X11 X11::Xtst RUNS lab08_bezier)
