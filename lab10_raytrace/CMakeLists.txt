pkg_check_modules(hwy QUIET IMPORTED_TARGET libhwy)
irg_require(can_build lab10_raytrace hwy)
if(NOT can_build)
  return()
endif()
find_package(embree QUIET)
irg_require(has_embree "lab 10's speed on meshes and on scenes of many objects" embree)

# The lesson, and the reader of its files.
irg_add_model(lab10_tracer
  SOURCES camera.cpp cutoff.cpp display.cpp patch.cpp phong.cpp sphere.cpp tracer.cpp
          extras/mesh.cpp extras/sampling.cpp
          reader/bodies.cpp reader/object_reader.cpp reader/scene_reader.cpp reader/statement.cpp
  LINK irg::files irg::mesh irg::painter irg::text glm::glm)

irg_add_model(lab10_fast
  SOURCES fast/packed_scene.cpp fast/render_fast.cpp
  LINK lab10_tracer PkgConfig::hwy)
if(has_embree)
  target_sources(lab10_fast PRIVATE
    fast/embree.cpp fast/embree_hierarchy.cpp fast/sphere_callbacks.cpp)
  target_link_libraries(lab10_fast PRIVATE ${CMAKE_DL_LIBS})
  target_include_directories(lab10_fast SYSTEM PRIVATE
    $<TARGET_PROPERTY:embree,INTERFACE_INCLUDE_DIRECTORIES>)
  target_compile_definitions(lab10_fast
    PUBLIC IRG_EMBREE_VERSION=${embree_VERSION_MAJOR}
    PRIVATE IRG_EMBREE_LIBRARY="$<TARGET_SONAME_FILE:embree>")
  set_property(GLOBAL PROPERTY IRG_EMBREE_MAJOR ${embree_VERSION_MAJOR})
else()
  target_compile_definitions(lab10_fast PUBLIC IRG_EMBREE_VERSION=0)
endif()
target_compile_definitions(lab10_fast PRIVATE
  # Vectors whose size is not known when compiling cannot be members of a struct.
  "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3)")

irg_add_model(lab10_model
  SOURCES model.cpp extras/navigation.cpp
          demos/crossings.cpp demos/inspector.cpp demos/phong_terms.cpp demos/ray_tree.cpp
          demos/explanation.cpp
  LINK lab10_fast irg::sketch)

irg_add_program(lab10_raytrace SOURCES main.cpp LINK lab10_model irg::sketch_gl)
