irg_add_library(orbit INSTALLED SOURCES body.cpp LINK course::orbit irg::mesh irg::image)

# The half that needs OpenGL and the shell, which a model must not link.
if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_library(orbit_gl INSTALLED SOURCES controls.cpp LINK course::wireframe irg::orbit irg::app)

# What the demonstrations of these labs share.
irg_add_library(orbit_sketch TOGETHER projector.cpp LINK irg::orbit irg::sketch)
irg_add_library(orbit_sketch_gl
  TOGETHER close_up.cpp
  LINK irg::orbit_gl irg::orbit_sketch irg::sketch_gl)
