# Only the three programs that use the renderer need these packages.
find_package(nlohmann_json QUIET)
pkg_check_modules(assimp QUIET IMPORTED_TARGET assimp)
pkg_check_modules(stb QUIET IMPORTED_TARGET stb)
irg_require(can_build "lab09_studio, lab09_effects and lab09_outpost" nlohmann_json assimp stb)
if(NOT can_build)
  return()
endif()

# The first three have no OpenGL, so that a model can link them.
irg_add_library(render_scene
  SOURCES scene/box.cpp scene/camera.cpp scene/json.cpp scene/json_parser.cpp scene/loop.cpp
          scene/scene_reader.cpp scene/scene_writer.cpp
  PUBLIC irg::text irg::image glm::glm
  PRIVATE irg::curve nlohmann_json::nlohmann_json fmt::fmt)

irg_add_library(render_asset
  SOURCES asset/assimp_files.cpp asset/file_search.cpp asset/importer.cpp asset/library.cpp
          asset/memory_cap.cpp asset/surface.cpp asset/texture.cpp
  PUBLIC irg::render_scene
  PRIVATE irg::mesh PkgConfig::assimp PkgConfig::stb fmt::fmt)

irg_add_library(render_world
  SOURCES world/obstacles.cpp world/world.cpp
  PUBLIC irg::render_asset
  PRIVATE fmt::fmt)

irg_add_library(render
  SOURCES batches.cpp canvas.cpp controls.cpp frame_lights.cpp gl_objects.cpp gpu_store.cpp
          heap.cpp renderer.cpp shaders.cpp shadow_map.cpp sky.cpp surfaces.cpp
  PUBLIC irg::render_world irg::app
  PRIVATE fmt::fmt)
irg_add_data(shaders shaders)
