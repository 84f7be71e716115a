irg_add_benchmark(render
  SOURCES frames.cpp render_bench.cpp
  LINK studio_display effects_display)
irg_add_benchmark(outpost SOURCES frames.cpp outpost_bench.cpp LINK outpost_display)
