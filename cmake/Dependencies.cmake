# The libraries that `common` stands on, in three tiers. A tier that is not complete is left out with
# all that needs it. packages.txt names the Debian packages.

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

# For irg::linalg and irg::mesh.
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(TBB REQUIRED)

find_package(CLI11 QUIET)
find_package(PNG QUIET)
irg_require(IRG_HAS_CONSOLE "all programs" CLI11 PNG)

find_package(OpenGL QUIET COMPONENTS OpenGL EGL GLX)
find_package(GLEW QUIET)
find_package(GLUT QUIET)
find_package(X11 QUIET)
find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(imgui QUIET IMPORTED_TARGET imgui)
endif()
irg_require(IRG_HAS_WINDOW "irg::app and the programs with a window"
              CLI11 PNG OpenGL OPENGL_GLU GLEW GLUT X11 imgui)
