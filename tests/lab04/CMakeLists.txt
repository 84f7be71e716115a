irg_add_test(lab04 SOURCES demos_test.cpp lab04_test.cpp LINK lab04_demos RUNS lab04_polygons)
