irg_add_model(lab07_model SOURCES culling.cpp model.cpp LINK irg::orbit)
irg_add_display(lab07_display SOURCES display.cpp LINK lab07_model irg::orbit_gl)
irg_add_program(lab07_culling SOURCES main.cpp LINK lab07_display)
