irg_add_library(raster SOURCES bresenham.cpp PUBLIC irg::image glm::glm)
