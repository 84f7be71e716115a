irg_add_model(lab04_model LESSON SOURCES model.cpp point_test.cpp polygon.cpp scanline_fill.cpp LINK course::pixels)
irg_add_display(lab04_display LESSON SOURCES display.cpp LINK lab04_model course::drawing)
irg_add_plain_program(lab04_plain main.cpp LINK lab04_display GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_model(lab04_demos
  TOGETHER demos/comparison.cpp demos/edge_signs.cpp demos/even_odd.cpp demos/examples.cpp demos/figure.cpp demos/scan_steps.cpp
  LINK lab04_model irg::sketch)
irg_add_program(lab04_polygons
  SOURCES full/main.cpp demos/demos.cpp
  LINK lab04_demos lab04_display irg::sketch_gl)
