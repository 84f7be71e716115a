# The libraries that `common` stands on, in tiers. A tier that is not complete is left out with
# all that needs it. packages.txt names the packages.

# irg_require(VARIABLE WHAT names...) sets VARIABLE if each name_FOUND is set, and otherwise says
# that WHAT is left out.
function(irg_require variable what)
  set(missing "")
  foreach(name IN LISTS ARGN)
    if(NOT ${name}_FOUND)
      list(APPEND missing ${name})
    endif()
  endforeach()
  if(missing)
    list(JOIN missing ", " missing)
    message(STATUS "Left out: ${what}. Not found: ${missing}")
    set_property(GLOBAL APPEND PROPERTY IRG_LEFT_OUT "${what}")
    set(${variable} OFF PARENT_SCOPE)
  else()
    set(${variable} ON PARENT_SCOPE)
  endif()
endfunction()

# irg_least(NAME LEAST) makes a library that is older count as not found. docs/install.md has the list.
macro(irg_least name least)
  if(${name}_FOUND AND ${name}_VERSION AND ${name}_VERSION VERSION_LESS ${least})
    message(STATUS "Left out: ${name} ${${name}_VERSION}. The least version is ${least}")
    set(${name}_FOUND FALSE)
  endif()
endmacro()

if(EMSCRIPTEN)
  include(${PROJECT_SOURCE_DIR}/web/Dependencies.cmake)
  return()
endif()

# For the course's library and the plain programs.
find_package(glm REQUIRED)
irg_least(glm 0.9.9)
if(NOT glm_FOUND)
  message(FATAL_ERROR "Nothing can be built with a GLM that old.")
endif()
find_package(OpenGL QUIET)
find_package(GLUT QUIET)
irg_require(IRG_HAS_GLUT "the plain programs with a window" OpenGL OPENGL_GLU GLUT)

# For irg::linalg and irg::mesh.
find_package(Threads QUIET)
find_package(fmt 8.1 QUIET)
irg_require(IRG_HAS_SHELL "the shell" Threads fmt)

find_package(CLI11 QUIET)
irg_least(CLI11 2.1)
find_package(ZLIB 1.2.9 QUIET)
irg_require(IRG_HAS_CONSOLE "the full programs" Threads fmt CLI11 ZLIB)

if(NOT WIN32)
  find_package(OpenGL QUIET COMPONENTS OpenGL EGL GLX)
  find_package(X11 QUIET)
  set(irg_window_system X11)
endif()
find_package(GLEW QUIET)
irg_least(GLEW 2.1)
find_file(IRG_FREEGLUT_HEADER GL/freeglut_ext.h HINTS ${GLUT_INCLUDE_DIRS} ${GLUT_INCLUDE_DIR})
if(IRG_FREEGLUT_HEADER) # it states no version, but 2.8 brought the Shift key
  file(STRINGS ${IRG_FREEGLUT_HEADER} irg_shift_key REGEX GLUT_KEY_SHIFT_L)
  string(COMPARE NOTEQUAL "${irg_shift_key}" "" freeglut-2.8_FOUND)
endif()
irg_require(IRG_HAS_WINDOW "irg::app and the full programs with a window"
            Threads fmt CLI11 ZLIB OpenGL OPENGL_GLU GLEW GLUT freeglut-2.8 ${irg_window_system})

find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(imgui QUIET IMPORTED_TARGET imgui)
endif()
