# The student's program stands for somebody else's: it is optimised, and has no sanitizers.
add_executable(student student/bodies.cpp student/drawing.cpp student/main.cpp student/pixels.cpp)
target_link_libraries(student PRIVATE GLUT::GLUT OpenGL::GLU OpenGL::OpenGL glm::glm)
target_compile_options(student PRIVATE -O1 -fno-sanitize=all)
target_link_options(student PRIVATE -fno-sanitize=all)
set_target_properties(student PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)

irg_add_test(check SOURCES judge_test.cpp program_test.cpp LINK check_report RUNS irg_check student)
irg_add_test(check_labs SOURCES labs_test.cpp RUNS irg_check student)
# It opens some 150 windows. Under the sanitizers that takes minutes, and `check` covers the tool.
set_tests_properties(check_labs PROPERTIES TIMEOUT 900 COST 100 DISABLED ${IRG_SANITIZE})

irg_add_fuzzer(check check_fuzzer.cpp LINK check_report)
