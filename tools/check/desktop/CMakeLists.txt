if(TARGET X11::Xtst AND TARGET X11::Xdamage)
  irg_add_library(desktop
    TOGETHER remote_window.cpp virtual_display.cpp window_manager.cpp
    LINK irg::events irg::files
    PRIVATE Threads::Threads X11::X11 X11::Xdamage X11::Xtst)
endif()
