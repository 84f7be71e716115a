irg_add_model(lab04_model SOURCES model.cpp point_test.cpp polygon.cpp scanline_fill.cpp LINK irg::image)
irg_add_model(lab04_demos
  SOURCES demos/comparison.cpp demos/edge_signs.cpp demos/even_odd.cpp demos/examples.cpp demos/figure.cpp demos/scan_steps.cpp
  LINK lab04_model irg::sketch)
irg_add_program(lab04_polygons
  SOURCES main.cpp display.cpp demos/demos.cpp
  LINK lab04_demos irg::sketch_gl)
