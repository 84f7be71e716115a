irg_add_test(lab05 SOURCES lab05_test.cpp LINK lab05_model body_shapes RUNS lab05_objtest)
