add_library(test_support STATIC pictures.cpp programs.cpp resaved.cpp scratch_folder.cpp windows.cpp)
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(test_support PUBLIC irg::desktop GTest::gmock_main rapidcheck fmt::fmt)
target_compile_definitions(test_support PRIVATE IRG_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
