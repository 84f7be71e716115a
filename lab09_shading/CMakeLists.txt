irg_add_model(lab09_model SOURCES lighting.cpp model.cpp LINK irg::orbit)
irg_add_display(lab09_display
  SOURCES display.cpp gl_shading.cpp own_shading.cpp
  LINK lab09_model irg::orbit_gl)
irg_add_model(lab09_demos
  SOURCES demos/depth_picture.cpp demos/phong_shading.cpp demos/rasterizer.cpp demos/vectors.cpp
  LINK lab09_model irg::orbit_sketch irg::raster)
irg_add_program(lab09_shading
  SOURCES main.cpp demos/demos.cpp demos/hidden_lines.cpp demos/panels.cpp demos/random_colors.cpp
  LINK lab09_demos lab09_display irg::orbit_sketch_gl)
irg_add_subdirectories("*")
