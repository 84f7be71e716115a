irg_add_model(lab08_model LESSON SOURCES approximation.cpp interpolation.cpp model.cpp
  LINK course::curve course::linalg course::pixels)
irg_add_display(lab08_display LESSON SOURCES display.cpp LINK lab08_model course::drawing)
irg_add_plain_program(lab08_plain main.cpp LINK lab08_display GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_model(lab08_demos
  TOGETHER demos/casteljau.cpp demos/figure.cpp demos/own_controls.cpp demos/weights.cpp
  LINK lab08_model irg::sketch)
irg_add_program(lab08_bezier
  SOURCES full/main.cpp demos/demos.cpp
  LINK lab08_demos lab08_display irg::sketch_gl)
