# The headers here say what the project needs from a system, and a port is one folder that gives it.
if(WIN32)
  set(port windows)
elseif(EMSCRIPTEN)
  set(port browser)
else()
  set(port posix)
endif()

if(EMSCRIPTEN) # its files and memory are POSIX's
  set(rest browser/background.cpp browser/last_words.cpp posix/files.cpp posix/memory.cpp posix/tty.cpp)
else()
  set(rest background.cpp ${port}/files.cpp ${port}/last_words.cpp ${port}/memory.cpp ${port}/tty.cpp)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  list(APPEND rest linux/descendants.cpp linux/file_watch.cpp)
endif()
irg_add_library(system INSTALLED LIGHTLY_OPTIMISED
  TOGETHER all_cores.cpp process.cpp ${port}/process.cpp ${port}/program.cpp ${rest}
  PRIVATE Threads::Threads)
if(WIN32)
  target_sources(irg_system PRIVATE windows/console.cpp)
endif()

if(IRG_HAS_WINDOW)
  irg_add_library(system_gl INSTALLED LIGHTLY_OPTIMISED
    TOGETHER opengl.cpp ${port}/offscreen_context.cpp ${port}/probes.cpp
    SOURCES ${port}/desktop.cpp
    LINK irg::events GLEW::GLEW OpenGL::GL)
  if(port STREQUAL "posix")
    target_link_libraries(irg_system_gl PRIVATE OpenGL::EGL X11::X11 ${CMAKE_DL_LIBS})
  endif()
  if(NOT EMSCRIPTEN)
    target_sources(irg_system_gl PRIVATE magnify.cpp)
  endif()
endif()
