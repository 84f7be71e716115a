irg_add_model(lab03_model SOURCES cohen_sutherland.cpp model.cpp parallel.cpp LINK irg::raster glm::glm)
irg_add_program(lab03_lines SOURCES main.cpp display.cpp LINK lab03_model irg::app)
