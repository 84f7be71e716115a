irg_add_model(lab10_model LESSON
  SOURCES camera.cpp display.cpp model.cpp patch.cpp phong.cpp scene.cpp sphere.cpp tracer.cpp plain_reader.cpp
  LINK course::pixels)
irg_add_plain_program(lab10_plain main.cpp LINK lab10_model course::drawing course::input GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
# The reader of scene files, and the reference engine for all that they can hold.
irg_add_model(lab10_reference
  TOGETHER extras/cutoff.cpp extras/extended_tracer.cpp extras/mesh.cpp extras/render_reference.cpp
           extras/sampling.cpp
           reader/bodies.cpp reader/object_reader.cpp reader/scene_reader.cpp reader/statement.cpp
  LINK lab10_model irg::files irg::obj irg::painter irg::text)

irg_add_model(lab10_fast TOGETHER fast/hierarchy.cpp fast/packed_scene.cpp LINK lab10_reference)
irg_add_kernels(lab10_fast fast/render_fast.cpp)

irg_add_model(lab10_viewer LIGHTLY_OPTIMISED
  TOGETHER extras/navigation.cpp extras/pixel_shape.cpp extras/viewer.cpp
           demos/crossings.cpp demos/inspector.cpp demos/phong_terms.cpp demos/ray_tree.cpp
           demos/explanation.cpp
  LINK lab10_fast irg::sketch)

irg_add_program(lab10_raytrace SOURCES full/main.cpp LINK lab10_viewer irg::sketch_gl)
