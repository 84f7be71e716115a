# The few kinds of target that the project is made of.

include(GNUInstallDirs)

# What all static libraries share. These keywords go with each of the functions below:
#   SOURCES ...        compiled one by one
#   TOGETHER ...       compiled as one, so their private names must differ
#   LINK ...           what it needs, and passes on
#   PRIVATE ...        what it needs, and keeps to itself
#   LESSON             a plain program links it, so it gets no fmt and no header of the shell
#   EARLY              a LESSON that is compiled while the precompiled headers are, and so without them
#   LIGHTLY_OPTIMISED  nobody waits for this code
#   INSTALLED          find_package(irg) gives it
function(irg_add_code name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "LESSON;EARLY;LIGHTLY_OPTIMISED;INSTALLED" "" "SOURCES;TOGETHER;LINK;PRIVATE")
  add_library(${name} STATIC ${arg_SOURCES} ${arg_TOGETHER})
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_link_libraries(${name} PUBLIC ${arg_LINK} PRIVATE ${arg_PRIVATE})
  irg_compile_together(${name} all ${arg_TOGETHER})
  if(NOT arg_LESSON)
    target_link_libraries(${name} PUBLIC fmt::fmt)
    irg_use_precompiled(${name} irg_headers)
  elseif(NOT arg_EARLY)
    irg_use_precompiled(${name} course_headers)
  endif()
  if(arg_LIGHTLY_OPTIMISED)
    target_compile_options(${name} PRIVATE ${IRG_LIGHTLY_OPTIMISED})
  endif()
  if(arg_INSTALLED)
    set_property(GLOBAL APPEND PROPERTY IRG_INSTALLED ${name})
  endif()
endfunction()

# A part of the course's library, linked as course::NAME.
function(irg_add_course_library name)
  irg_add_code(course_${name} LESSON INSTALLED ${ARGN})
  add_library(course::${name} ALIAS course_${name})
  target_include_directories(course_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/common/course>)
endfunction()

# One job of the shell, linked as irg::NAME and included as "NAME/header.hpp".
function(irg_add_library name)
  irg_add_code(irg_${name} ${ARGN})
  add_library(irg::${name} ALIAS irg_${name})
  set_target_properties(irg_${name} PROPERTIES EXPORT_NAME ${name})
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH parent)
  target_include_directories(irg_${name} PUBLIC
    "$<BUILD_INTERFACE:${parent};${PROJECT_SOURCE_DIR}/common/course;${IRG_MOVED_HEADERS}>")
endfunction()

# A program's drawing.
function(irg_add_display name)
  irg_add_code(${name} ${ARGN})
  target_include_directories(${name} INTERFACE ${PROJECT_SOURCE_DIR})
endfunction()

# A program's state and algorithms. Linking one to OpenGL stops the build.
function(irg_add_model name)
  irg_add_display(${name} ${ARGN})
  irg_forbid_opengl(${name} ${name})
endfunction()

function(irg_forbid_opengl model target)
  set(opengl OpenGL::GL OpenGL::GLU GLEW::GLEW GLUT::GLUT ${IRG_IMGUI})
  get_target_property(libraries ${target} LINK_LIBRARIES)
  foreach(library IN LISTS libraries)
    if(library IN_LIST opengl)
      message(FATAL_ERROR "${model} is a model, yet it links ${library} through ${target}")
    elseif(TARGET ${library})
      irg_forbid_opengl(${model} ${library})
    endif()
  endforeach()
endfunction()

function(irg_add_executable name headers)
  add_executable(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  irg_use_precompiled(${name} ${headers})
  target_compile_options(${name} PRIVATE ${IRG_LIGHTLY_OPTIMISED})
  add_dependencies(programs ${name})
  irg_use_utf8(${name})
  if(IRG_SANITIZE)
    set(source ${PROJECT_SOURCE_DIR}/cmake/keep_libraries_loaded.c)
    target_sources(${name} PRIVATE ${source})
    set_source_files_properties(${source} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
  endif()
endfunction()

# irg_add_plain_program(NAME MAIN LINK ...)
# The assignment as a student would hand it in. No file beside MAIN may include from a subfolder.
function(irg_add_plain_program name main)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "LINK")
  if(EMSCRIPTEN) # the site shows the full programs
    return()
  endif()
  cmake_path(ABSOLUTE_PATH main OUTPUT_VARIABLE folder)
  cmake_path(GET folder PARENT_PATH folder)
  file(GLOB files ${folder}/*.cpp ${folder}/*.hpp)
  add_custom_command(OUTPUT ${name}.checked DEPENDS ${files} COMMENT "Checking the includes of ${name}"
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${folder} -P ${PROJECT_SOURCE_DIR}/cmake/LessonFirst.cmake
    COMMAND ${CMAKE_COMMAND} -E touch ${name}.checked VERBATIM)
  irg_add_executable(${name} course_headers ${main} ${name}.checked)
  target_link_libraries(${name} PRIVATE ${arg_LINK})
endfunction()

# irg_add_program(NAME SOURCES ... [LINK ...])
# A questions.md in the same folder becomes the program's F2 panel and --answer.
function(irg_add_program name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  irg_add_executable(${name} irg_headers ${arg_SOURCES})
  irg_compile_together(${name} all ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_LINK} fmt::fmt)
  install(TARGETS ${name} DESTINATION bin)
  if(UNIX AND NOT CMAKE_CROSSCOMPILING)
    set(page ${PROJECT_BINARY_DIR}/man/${name}.1)
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND \"${CMAKE_COMMAND}\"
      \"-DPROGRAM=$<TARGET_FILE:${name}>\" \"-DPAGE=${page}\" -DVERSION=${PROJECT_VERSION}
      -P \"${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake\")")
    install(FILES ${page} DESTINATION share/man/man1)
  endif()
  file(GLOB questions CONFIGURE_DEPENDS questions.md)
  if(questions)
    irg_add_data(${questions} questions/${name}.md)
  endif()
endfunction()

# On Windows, an executable asks for its arguments and file names in UTF-8 through its manifest.
function(irg_use_utf8 executable)
  if(WIN32)
    target_sources(${executable} PRIVATE ${PROJECT_SOURCE_DIR}/common/system/windows/utf8.rc)
  endif()
endfunction()

# irg_add_data(SOURCE NAME)
# Makes a file or folder available to the programs as irg::dataPath("NAME").
function(irg_add_data source name)
  cmake_path(ABSOLUTE_PATH source NORMALIZE)
  set(link ${PROJECT_BINARY_DIR}/share/irg-labs/${name})
  cmake_path(GET link PARENT_PATH folder)
  file(MAKE_DIRECTORY ${folder})
  file(CREATE_LINK ${source} ${link} RESULT failure SYMBOLIC)
  if(failure AND IS_DIRECTORY ${source}) # Windows lets few users make links
    file(COPY ${source}/ DESTINATION ${link})
  elseif(failure)
    configure_file(${source} ${link} COPYONLY)
  endif()
  if(IS_DIRECTORY ${source})
    install(DIRECTORY ${source}/ DESTINATION share/irg-labs/${name})
  else()
    install(FILES ${source} DESTINATION share/irg-labs RENAME ${name})
  endif()
endfunction()

# Adds every folder that matches one of the patterns and has a CMakeLists.txt.
function(irg_add_subdirectories)
  list(TRANSFORM ARGN APPEND /CMakeLists.txt OUTPUT_VARIABLE patterns)
  file(GLOB lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()
