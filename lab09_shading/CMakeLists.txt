irg_add_model(lab09_model SOURCES lighting.cpp model.cpp LINK irg::orbit)
irg_add_display(lab09_display
  SOURCES display.cpp gl_shading.cpp own_shading.cpp
  LINK lab09_model irg::orbit_gl)
irg_add_program(lab09_shading SOURCES main.cpp LINK lab09_display)
irg_add_subdirectories("*")
