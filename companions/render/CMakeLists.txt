# Reading a picture needs neither OpenGL nor Assimp, so the terminal renderer can have it too.
find_path(IRG_STB_FOLDER stb_image.h PATH_SUFFIXES stb)
find_library(IRG_STB_LIBRARY stb)
set(stb_FOUND ${IRG_STB_FOLDER})
if(stb_FOUND)
  irg_add_library(render_texture TOGETHER asset/picture_dialects.cpp asset/texture.cpp
    LINK irg::image glm::glm
    PRIVATE irg::text)
  target_include_directories(irg_render_texture SYSTEM PRIVATE ${IRG_STB_FOLDER})
  if(IRG_STB_LIBRARY)
    target_link_libraries(irg_render_texture PRIVATE ${IRG_STB_LIBRARY})
  else() # only Debian and Ubuntu have it compiled
    file(CONFIGURE OUTPUT stb.c CONTENT "#define STB_IMAGE_IMPLEMENTATION\n#include <stb_image.h>\n")
    add_library(irg_stb STATIC ${CMAKE_CURRENT_BINARY_DIR}/stb.c)
    target_include_directories(irg_stb SYSTEM PRIVATE ${IRG_STB_FOLDER})
    target_link_libraries(irg_render_texture PRIVATE irg_stb)
  endif()
endif()
if(NOT IRG_HAS_WINDOW)
  return()
endif()

# Only the three programs that use the renderer need these packages.
find_package(nlohmann_json QUIET)
irg_least(nlohmann_json 3.10)
if(NOT EMSCRIPTEN)
  set(importer assimp)
endif()
irg_require(can_build "lab09_studio, lab09_effects and lab09_outpost" nlohmann_json ${importer} stb)
if(NOT can_build)
  return()
endif()

# The first three have no OpenGL, so that a model can link them.
irg_add_library(render_scene LIGHTLY_OPTIMISED
  TOGETHER scene/box.cpp scene/camera.cpp scene/json.cpp scene/json_parser.cpp scene/loop.cpp
           scene/scene_reader.cpp scene/scene_writer.cpp
  LINK irg::text irg::image glm::glm
  PRIVATE irg::curve nlohmann_json::nlohmann_json)

irg_add_library(render_asset
  TOGETHER asset/dresser.cpp asset/gltf_file.cpp asset/gltf_materials.cpp asset/gltf_primitive.cpp
           asset/gltf_reader.cpp asset/gltf_value.cpp
           asset/guarded_import.cpp asset/imported.cpp asset/importer.cpp asset/library.cpp
           asset/meshes.cpp asset/ply_header.cpp asset/ply_reader.cpp asset/stl_reader.cpp
           asset/vertex_attributes.cpp
  LINK irg::render_scene irg::render_texture irg::mesh
  PRIVATE irg::system)

irg_add_library(render_world
  TOGETHER world/loading.cpp world/obstacles.cpp world/world.cpp
  LINK irg::render_asset)

irg_add_library(render
  TOGETHER batches.cpp canvas.cpp far_to_near.cpp frame_lights.cpp gl_objects.cpp gpu_mesh.cpp
           gpu_store.cpp renderer.cpp shaders.cpp shadow_map.cpp shadow_view.cpp sky.cpp
           surface_pass.cpp program/flight.cpp program/own_lessons.cpp
  LINK irg::render_world irg::app)
irg_add_data(shaders shaders)

# Assimp runs in a program of its own, which the others start. A browser cannot.
if(NOT importer)
  return()
endif()
if(WIN32)
  set(import_folder bin) # with the DLLs
else()
  set(import_folder libexec)
endif()
add_executable(irg_import import/assimp_scene.cpp import/main.cpp)
target_link_libraries(irg_import PRIVATE irg::render_asset irg::cli irg::system PkgConfig::assimp fmt::fmt)
set_target_properties(irg_import PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${import_folder})
irg_use_precompiled(irg_import irg_headers)
irg_use_utf8(irg_import)
install(TARGETS irg_import DESTINATION ${import_folder})
add_dependencies(irg_render irg_import)
