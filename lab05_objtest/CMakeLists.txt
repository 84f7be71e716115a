irg_add_model(lab05_model SOURCES convexity.cpp model.cpp plane_test.cpp LINK irg::mesh)
irg_add_program(lab05_objtest SOURCES main.cpp LINK lab05_model irg::cli)
