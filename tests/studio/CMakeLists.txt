irg_add_test(studio SOURCES studio_test.cpp LINK irg::render_scene RUNS lab09_studio)

if(IRG_SANITIZE)
  target_sources(lab09_studio PRIVATE ../lab11/keep_libraries_loaded.c)
endif()
