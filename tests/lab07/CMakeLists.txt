irg_add_test(lab07 SOURCES lab07_test.cpp LINK lab07_display RUNS lab07_culling)
