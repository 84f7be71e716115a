irg_add_model(lab02_model SOURCES model.cpp LINK irg::image)
irg_add_model(lab02_demos
  SOURCES demos/callback_log.cpp
  LINK lab02_model irg::events irg::sketch)
irg_add_program(lab02_triangles
  SOURCES main.cpp display.cpp demos/demos.cpp demos/primitives.cpp
  LINK lab02_demos irg::sketch_gl)
