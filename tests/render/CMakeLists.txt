irg_add_test(render
  SOURCES asset_test.cpp dialect_test.cpp format_test.cpp frame_test.cpp gltf_test.cpp
          scene_test.cpp shading_test.cpp
  LINK irg::render PkgConfig::assimp
  RUNS lab06_terminal lab10_raytrace)
irg_add_fuzzer(render_scene scene_fuzzer.cpp LINK irg::render_scene)
irg_add_fuzzer(model model_fuzzer.cpp LINK irg::render_asset)
