irg_add_model(lab08_model SOURCES interpolation.cpp model.cpp LINK irg::curve irg::image irg::linalg)
irg_add_program(lab08_bezier SOURCES main.cpp display.cpp LINK lab08_model irg::app)
