irg_add_benchmark(pipelines SOURCES pipelines_bench.cpp ${PROJECT_SOURCE_DIR}/lab06_projection/fast/large_bodies.cpp
  LINK lab06_display lab07_display lab09_display irg::orbit_gl body_shapes)
