irg_add_library(orbit
  SOURCES body.cpp camera.cpp own_pipeline.cpp
  PUBLIC irg::mesh irg::image
  PRIVATE fmt::fmt)

# The half that needs OpenGL and the shell, which a model must not link.
if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_library(orbit_gl
  SOURCES controls.cpp gl_pipeline.cpp wireframe.cpp
  PUBLIC irg::orbit irg::app
  PRIVATE fmt::fmt)

# What the demonstrations of these labs share.
irg_add_library(orbit_sketch SOURCES projector.cpp PUBLIC irg::orbit irg::sketch)
irg_add_library(orbit_sketch_gl
  SOURCES close_up.cpp
  PUBLIC irg::orbit_gl irg::orbit_sketch irg::sketch_gl)
