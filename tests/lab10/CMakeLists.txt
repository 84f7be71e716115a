if(NOT TARGET lab10_raytrace)
  message(FATAL_ERROR "The tests need Highway and Embree. Run `./run install lab10_raytrace`, or set IRG_TESTS=OFF.")
endif()

irg_add_test(lab10
  SOURCES engines_test.cpp extras_test.cpp program_test.cpp reader_test.cpp tracer_test.cpp
  LINK lab10_model
  RUNS lab10_raytrace)

if(IRG_SANITIZE)
  target_sources(lab10_raytrace PRIVATE ../lab11/keep_libraries_loaded.c)
endif()

irg_add_fuzzer(scene scene_fuzzer.cpp LINK lab10_tracer)
