irg_add_model(lab07_model SOURCES culling.cpp model.cpp LINK irg::orbit)
irg_add_display(lab07_display SOURCES display.cpp LINK lab07_model irg::orbit_gl)
irg_add_model(lab07_demos
  SOURCES demos/face_tests.cpp demos/faces.cpp
  LINK lab07_model irg::orbit_sketch)
irg_add_program(lab07_culling
  SOURCES main.cpp demos/demos.cpp demos/hidden_fronts.cpp
  LINK lab07_demos lab07_display irg::orbit_sketch_gl)
