irg_add_model(lab07_model LESSON SOURCES culling.cpp model.cpp LINK course::orbit)
irg_add_display(lab07_display LESSON SOURCES display.cpp LINK lab07_model course::wireframe)
irg_add_plain_program(lab07_plain main.cpp LINK lab07_display GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_model(lab07_demos
  TOGETHER demos/face_tests.cpp demos/faces.cpp
  LINK lab07_model irg::orbit_sketch)
irg_add_program(lab07_culling
  SOURCES full/main.cpp demos/demos.cpp demos/hidden_fronts.cpp
  LINK lab07_demos lab07_display irg::orbit_sketch_gl)
