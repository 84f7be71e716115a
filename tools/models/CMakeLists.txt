# `cmake --build build --target models` writes the generated files of models/ again.
find_package(PNG 1.6 QUIET)
irg_require(can_build "the generator of the models" PNG)
if(NOT can_build)
  return()
endif()

irg_add_model(body_shapes
  SOURCES bodies/solids.cpp bodies/surface_nets.cpp bodies/teddy.cpp
  LINK irg::mesh)

irg_add_model(workshop_kit TOGETHER
  kit/atlas.cpp kit/bake.cpp kit/curves.cpp kit/files.cpp kit/finish.cpp kit/noise.cpp
  kit/occlusion.cpp kit/patterns.cpp kit/shape.cpp kit/solids.cpp kit/texture.cpp
  LINK irg::raster irg::mesh PNG::PNG)
target_include_directories(workshop_kit PUBLIC .)

irg_add_model(workshop_models LIGHTLY_OPTIMISED SOURCES vehicles/helicopter.cpp vehicles/tank.cpp
  TOGETHER catalogue.cpp bodies/bodies.cpp surfaces/effects.cpp
  motorcycle/chassis.cpp motorcycle/engine.cpp motorcycle/finishes.cpp motorcycle/motorcycle.cpp
  outpost/airfield.cpp outpost/buildings.cpp outpost/plants.cpp outpost/prop.cpp outpost/rocks.cpp
  outpost/skies.cpp outpost/structures.cpp outpost/supplies.cpp outpost/terrain.cpp
  outpost/transport.cpp
  LINK workshop_kit body_shapes)

add_executable(generate_models main.cpp)
target_link_libraries(generate_models PRIVATE workshop_models irg::cli)
irg_use_precompiled(generate_models irg_headers)
add_custom_target(models COMMAND generate_models WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/models)
