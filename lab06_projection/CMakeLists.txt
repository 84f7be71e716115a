irg_add_model(lab06_model LESSON SOURCES model.cpp transformation.cpp LINK course::orbit)
irg_add_display(lab06_display LESSON SOURCES display.cpp wireframes.cpp LINK lab06_model course::drawing)
irg_add_plain_program(lab06_plain main.cpp LINK lab06_display GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_model(lab06_demos
  TOGETHER demos/matrices.cpp demos/outside_view.cpp demos/viewport.cpp
  LINK lab06_model irg::orbit_sketch)
irg_add_program(lab06_projection
  SOURCES full/main.cpp demos/demos.cpp fast/large_bodies.cpp
  LINK lab06_demos lab06_display irg::orbit_gl irg::sketch_gl)
