irg_add_test(lab02 SOURCES lab02_test.cpp RUNS lab02_triangles)
