irg_add_test(lab06 SOURCES lab06_test.cpp RUNS lab06_projection)
