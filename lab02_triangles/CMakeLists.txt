irg_add_model(lab02_model LESSON SOURCES model.cpp LINK course::pixels)
irg_add_display(lab02_display LESSON SOURCES display.cpp LINK lab02_model course::drawing)
irg_add_plain_program(lab02_plain main.cpp LINK lab02_display GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_model(lab02_demos
  TOGETHER demos/callback_log.cpp
  LINK lab02_model irg::sketch irg::text)
irg_add_program(lab02_triangles
  SOURCES full/main.cpp demos/demos.cpp demos/primitives.cpp
  LINK lab02_demos lab02_display irg::sketch_gl)
