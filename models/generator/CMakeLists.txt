# `cmake --build build --target bodies` writes the labs' bodies into models/ again.
add_library(body_shapes STATIC solids.cpp surface_nets.cpp teddy.cpp)
target_include_directories(body_shapes INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(body_shapes PUBLIC irg::mesh)

add_executable(generate_bodies main.cpp)
target_link_libraries(generate_bodies PRIVATE body_shapes irg::cli)
add_custom_target(bodies COMMAND generate_bodies WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/models)
