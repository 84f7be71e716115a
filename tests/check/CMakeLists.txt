if(NOT TARGET irg_check)
  return()
endif()

find_package(LibArchive REQUIRED)

# The student's program stands for somebody else's: it is optimised, and has no sanitizers.
add_executable(student student/bodies.cpp student/drawing.cpp student/main.cpp student/pixels.cpp)
target_link_libraries(student PRIVATE GLUT::GLUT OpenGL::GLU OpenGL::OpenGL glm::glm)
target_compile_options(student PRIVATE -O1 -fno-sanitize=all)
target_link_options(student PRIVATE -fno-sanitize=all)
set_target_properties(student PROPERTIES UNITY_BUILD ${IRG_QUICK_BUILD}
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)

irg_add_test(check SOURCES judge_test.cpp program_test.cpp LINK check_exam check_report RUNS irg_check student)
irg_add_test(check_submissions
  SOURCES marks_test.cpp sandbox_test.cpp submissions_test.cpp unpacking_test.cpp window_test.cpp
  LINK check_submissions LibArchive::LibArchive X11::X11 RUNS irg_check student)

# These open some 400 windows. Under the sanitizers that would take too long, and `check` covers the tool.
irg_add_test(check_labs EXHAUSTIVE SOURCES labs_test.cpp RUNS irg_check lab01_math student)
set_tests_properties(check_labs PROPERTIES DISABLED ${IRG_SANITIZE})

find_package(Java QUIET COMPONENTS Runtime Development)
find_file(IRG_JOGL jogl2.jar PATHS /usr/share/java)
find_file(IRG_GLUEGEN gluegen2-rt.jar PATHS /usr/share/java)
# The system's own Python comes first, because only it sees the system's packages.
find_program(IRG_PYTHON python3 HINTS /usr/bin)
execute_process(COMMAND ${IRG_PYTHON} -c "import OpenGL" RESULT_VARIABLE lacks_opengl ERROR_QUIET)
string(COMPARE EQUAL "${lacks_opengl}" 0 PyOpenGL_FOUND)
set(JOGL_FOUND ${IRG_JOGL})
irg_require(has_languages "the checker's tests in Java and Python" Java JOGL PyOpenGL)
if(has_languages)
  file(GLOB sources CONFIGURE_DEPENDS java/*.java)
  set(classes ${CMAKE_CURRENT_BINARY_DIR}/classes)
  set(jogl ${IRG_JOGL}:${IRG_GLUEGEN})
  add_custom_command(OUTPUT ${classes}/Lines.class DEPENDS ${sources} VERBATIM
    COMMAND ${Java_JAVAC_EXECUTABLE} -cp ${jogl} -d ${classes} ${sources})
  irg_add_test(check_languages EXHAUSTIVE SOURCES languages_test.cpp ${classes}/Lines.class RUNS irg_check)
  target_compile_definitions(check_languages_test PRIVATE IRG_JAVA="${Java_JAVA_EXECUTABLE}"
    IRG_CLASS_PATH="${jogl}:${classes}" IRG_PYTHON="${IRG_PYTHON}")
  set_tests_properties(check_languages PROPERTIES DISABLED ${IRG_SANITIZE})
endif()

irg_add_fuzzer(check check_fuzzer.cpp LINK check_report)
