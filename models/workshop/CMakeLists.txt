# `cmake --build build --target textured_models` writes the textured models into models/ again.
add_library(workshop_kit STATIC
  kit/atlas.cpp kit/bake.cpp kit/curves.cpp kit/files.cpp kit/finish.cpp kit/noise.cpp
  kit/occlusion.cpp kit/patterns.cpp kit/shape.cpp kit/solids.cpp kit/texture.cpp)
target_include_directories(workshop_kit PUBLIC .)
target_link_libraries(workshop_kit PUBLIC irg::raster PRIVATE irg::mesh PNG::PNG fmt::fmt)

add_library(workshop_models STATIC catalogue.cpp
  motorcycle/chassis.cpp motorcycle/engine.cpp motorcycle/finishes.cpp motorcycle/motorcycle.cpp
  outpost/airfield.cpp outpost/buildings.cpp outpost/plants.cpp outpost/prop.cpp outpost/rocks.cpp
  outpost/skies.cpp outpost/structures.cpp outpost/supplies.cpp outpost/terrain.cpp
  outpost/transport.cpp
  surfaces/effects.cpp
  vehicles/helicopter.cpp vehicles/tank.cpp)
target_link_libraries(workshop_models PUBLIC workshop_kit)

add_executable(generate_textured_models main.cpp)
target_link_libraries(generate_textured_models PRIVATE workshop_models irg::cli irg::files fmt::fmt)
add_custom_target(textured_models COMMAND generate_textured_models
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/models)
