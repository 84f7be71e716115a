if(TARGET X11::Xtst)
  irg_add_library(desktop
    SOURCES process.cpp remote_window.cpp virtual_display.cpp
    PUBLIC irg::events irg::files
    PRIVATE X11::X11 X11::Xtst)
endif()
