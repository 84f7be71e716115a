irg_add_model(lab04_model SOURCES model.cpp point_test.cpp polygon.cpp scanline_fill.cpp LINK irg::image)
irg_add_program(lab04_polygons SOURCES main.cpp display.cpp LINK lab04_model irg::app)
