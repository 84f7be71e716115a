irg_add_model(lab10_model LESSON
  SOURCES camera.cpp display.cpp model.cpp patch.cpp phong.cpp scene.cpp sphere.cpp tracer.cpp plain_reader.cpp
  LINK course::pixels)
# A fused multiply-add rounds differently, and the engines must agree on every processor.
target_compile_options(lab10_model PUBLIC -ffp-contract=off)
irg_add_plain_program(lab10_plain main.cpp LINK lab10_model course::drawing course::input GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
# The reader of scene files, and the reference engine for all that they can hold.
irg_add_model(lab10_reference
  TOGETHER extras/cutoff.cpp extras/extended_tracer.cpp extras/mesh.cpp extras/render_reference.cpp
           extras/sampling.cpp
           reader/bodies.cpp reader/object_reader.cpp reader/scene_reader.cpp reader/statement.cpp
  LINK lab10_model irg::files irg::mesh irg::painter irg::text)

irg_add_model(lab10_fast SOURCES fast/hierarchy.cpp fast/packed_scene.cpp LINK lab10_reference)
target_compile_definitions(lab10_fast PUBLIC IRG_HAS_HIGHWAY=$<BOOL:${IRG_HAS_HIGHWAY}>)
if(IRG_HAS_HIGHWAY)
  target_sources(lab10_fast PRIVATE fast/render_fast.cpp)
  target_link_libraries(lab10_fast PUBLIC PkgConfig::hwy)
  # With a precompiled header, GCC forgets -ffp-contract in code for other instruction sets.
  set_source_files_properties(fast/render_fast.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
endif()
target_compile_definitions(lab10_fast PRIVATE
  "HWY_DISABLED_TARGETS=(~(HWY_AVX3|HWY_AVX2|HWY_SSE4|HWY_BASELINE_TARGETS))")

irg_add_model(lab10_viewer
  TOGETHER extras/navigation.cpp extras/pixel_shape.cpp extras/viewer.cpp
           demos/crossings.cpp demos/inspector.cpp demos/phong_terms.cpp demos/ray_tree.cpp
           demos/explanation.cpp
  LINK lab10_fast irg::sketch)

irg_add_program(lab10_raytrace SOURCES full/main.cpp LINK lab10_viewer irg::sketch_gl)
