irg_add_model(lab09_model LESSON SOURCES lighting.cpp model.cpp LINK course::orbit)
irg_add_display(lab09_display LESSON SOURCES display.cpp gl_shading.cpp own_shading.cpp LINK lab09_model course::wireframe)
irg_add_plain_program(lab09_plain main.cpp LINK lab09_display GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_model(lab09_demos
  TOGETHER demos/depth_picture.cpp demos/phong_shading.cpp demos/rasterizer.cpp demos/vectors.cpp
  LINK lab09_model irg::orbit_sketch irg::raster)
irg_add_program(lab09_shading
  SOURCES full/main.cpp demos/demos.cpp demos/hidden_lines.cpp demos/panels.cpp demos/random_colors.cpp
  LINK lab09_demos lab09_display irg::orbit_sketch_gl)
