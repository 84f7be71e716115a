irg_add_benchmark(pipelines SOURCES pipelines_bench.cpp
  LINK lab06_display lab07_display lab09_display body_shapes)
