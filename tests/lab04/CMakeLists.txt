irg_add_test(lab04 SOURCES lab04_test.cpp LINK lab04_model RUNS lab04_polygons)
