irg_add_test(lab10
  SOURCES program_test.cpp reader_test.cpp tracer_test.cpp
  LINK lab10_model
  RUNS lab10_raytrace)
