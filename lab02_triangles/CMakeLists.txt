irg_add_model(lab02_model SOURCES model.cpp LINK irg::image)
irg_add_program(lab02_triangles SOURCES main.cpp display.cpp LINK lab02_model irg::app)
