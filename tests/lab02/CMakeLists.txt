irg_add_test(lab02 SOURCES demos_test.cpp lab02_test.cpp LINK lab02_demos RUNS lab02_triangles)
