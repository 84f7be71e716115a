irg_add_model(lab03_model LESSON SOURCES cohen_sutherland.cpp model.cpp parallel.cpp LINK course::raster)
irg_add_display(lab03_display LESSON SOURCES display.cpp LINK lab03_model course::drawing)
irg_add_plain_program(lab03_plain main.cpp LINK lab03_display GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_add_model(lab03_demos
  TOGETHER demos/clipping_steps.cpp demos/pixel_grid.cpp demos/versions.cpp
  LINK lab03_model irg::sketch irg::text)
irg_add_program(lab03_lines
  SOURCES full/main.cpp demos/demos.cpp
  LINK lab03_demos lab03_display irg::sketch_gl)
