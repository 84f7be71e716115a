# find_package(irg [COMPONENTS linalg mesh app ...]) gives irg::linalg, irg::mesh, irg::app and the
# libraries that they stand on. Only irg::app needs OpenGL.

include(${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake)
if(NOT IRG_HAS_SHELL)
  set(irg_FOUND FALSE)
  set(irg_NOT_FOUND_MESSAGE "irg needs fmt 8.1 or later")
  return()
endif()
include(${CMAKE_CURRENT_LIST_DIR}/irgTargets.cmake)

foreach(irg_component IN LISTS irg_FIND_COMPONENTS)
  if(TARGET irg::${irg_component} AND (IRG_HAS_WINDOW OR NOT irg_component MATCHES "^(app|orbit_gl)$"))
    set(irg_${irg_component}_FOUND TRUE)
  elseif(irg_FIND_REQUIRED_${irg_component})
    set(irg_FOUND FALSE)
    set(irg_NOT_FOUND_MESSAGE "irg::${irg_component} is not installed, or a library that it needs is missing")
  endif()
endforeach()
