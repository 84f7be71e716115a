pkg_check_modules(hwy IMPORTED_TARGET libhwy)
find_package(embree QUIET)
if(NOT hwy_FOUND OR NOT embree_FOUND)
  message(STATUS "lab10_raytrace is left out: it needs Highway and Embree")
  return()
endif()

# The lesson, and the reader of its files.
irg_add_model(lab10_tracer
  SOURCES camera.cpp cutoff.cpp patch.cpp phong.cpp render.cpp sphere.cpp tracer.cpp
          extras/mesh.cpp extras/sampling.cpp
          reader/bodies.cpp reader/object_reader.cpp reader/scene_reader.cpp reader/statement.cpp
  LINK irg::files irg::mesh irg::painter irg::text glm::glm)

irg_add_model(lab10_fast
  SOURCES fast/embree.cpp fast/hierarchy.cpp fast/packed_scene.cpp fast/render_fast.cpp
          fast/sphere_callbacks.cpp
  LINK lab10_tracer PkgConfig::hwy ${CMAKE_DL_LIBS})
target_include_directories(lab10_fast SYSTEM PRIVATE
  $<TARGET_PROPERTY:embree,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_definitions(lab10_fast PRIVATE
  IRG_EMBREE_VERSION=${embree_VERSION_MAJOR}
  IRG_EMBREE_LIBRARY="$<TARGET_SONAME_FILE:embree>"
  # Vectors whose size is not known when compiling cannot be members of a struct.
  "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3)")

irg_add_model(lab10_model
  SOURCES model.cpp extras/navigation.cpp
          demos/crossings.cpp demos/inspector.cpp demos/phong_terms.cpp demos/ray_tree.cpp
          demos/sketch.cpp
  LINK lab10_fast)

irg_add_program(lab10_raytrace SOURCES main.cpp display.cpp LINK lab10_model irg::app)
