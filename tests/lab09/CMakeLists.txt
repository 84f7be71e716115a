irg_add_test(lab09 SOURCES lab09_test.cpp LINK lab09_model RUNS lab09_shading)
