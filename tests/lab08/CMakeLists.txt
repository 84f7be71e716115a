irg_add_test(lab08 SOURCES lab08_test.cpp LINK lab08_model RUNS lab08_bezier)
