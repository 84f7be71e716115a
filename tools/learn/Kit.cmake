# The kit: all that a student's files are compiled and linked with. README.md says how it is used.
#
#   share/irg-labs/learn/source   the lessons and their headers
#   share/irg-labs/learn/shell    further headers, which files of the first release include
#   lib/irg-labs/kit.txt          the compiler, its options and the system's libraries
#   lib/irg-labs/libNAME.a        the archives that kit.cpp names

set(labs lab01_math lab03_lines lab04_polygons lab05_objtest lab06_projection lab07_culling
         lab08_bezier lab09_shading lab10_raytrace lab11_fractals)
set(tops ${labs} lab11_fractals/ifs lab11_fractals/lsystem lab11_fractals/mandelbrot)
set(kit ${PROJECT_BINARY_DIR}/lib/irg-labs)

# find_files(VARIABLE PATTERN FOLDER...), with all paths from the project's top folder.
function(find_files variable pattern)
  list(TRANSFORM ARGN REPLACE "^.+$" "${PROJECT_SOURCE_DIR}/\\0/${pattern}")
  file(GLOB found CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/share/irg-labs/learn/source) # a file may have gone
find_files(sources *.?pp common/course/* ${tops})

# irg_retire(HEADER STRUCT MEMBERS) gives the kit's copy of a struct the members that it has lost, and
# that a student's file of format 1 may read. They are static, so the struct keeps its layout.
macro(irg_retire header struct members)
  list(REMOVE_ITEM sources ${header})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${header})
  file(READ ${PROJECT_SOURCE_DIR}/${header} text)
  string(REPLACE "struct ${struct} {\n"
    "struct ${struct} {\n    static inline double ${members};  // only for older files\n\n" text "${text}")
  file(CONFIGURE OUTPUT ${header} CONTENT "@text@" @ONLY)
  irg_add_data(${CMAKE_CURRENT_BINARY_DIR}/${header} learn/source/${header})
endmacro()
irg_retire(lab09_shading/lighting.hpp Material "shininessScaleForOpenGl = 1")
irg_retire(lab10_raytrace/scene.hpp RTScene "leastWeight = 0, eyeOffset = 0")

foreach(source IN LISTS sources)
  string(REPLACE common/course/ common/ name ${source})
  irg_add_data(${PROJECT_SOURCE_DIR}/${source} learn/source/${name})
endforeach()
irg_add_data(plain_glut.cpp learn/source/lab02_triangles/plain_glut.cpp)
find_files(shaders *.glsl companions/render/shaders/lessons)
foreach(source IN LISTS shaders ITEMS companions/shaders/main.cpp)
  cmake_path(GET source FILENAME name)
  irg_add_data(${PROJECT_SOURCE_DIR}/${source} learn/source/shaders/${name})
endforeach()
irg_add_data(student/prelude.hpp learn/source/prelude.hpp)
irg_add_data(student/unwritten.hpp learn/source/unwritten.hpp)

set(folders app events files image mesh orbit painter system text)
list(TRANSFORM folders PREPEND common/)
find_files(headers *.hpp ${folders})
foreach(header IN LISTS headers)
  irg_add_data(${PROJECT_SOURCE_DIR}/${header} learn/shell/${header})
endforeach()
irg_add_data(${IRG_MOVED_HEADERS} learn/shell/moved)

# Appends to `objects` and `link` what the library needs, however indirectly.
function(gather library)
  string(REGEX REPLACE "^\\$<(LINK_ONLY|BUILD_INTERFACE):(.*)>$" "\\2" library "${library}")
  if(NOT library OR library MATCHES "^::@|\\$<" OR library IN_LIST seen)
    return()
  endif()
  list(APPEND seen ${library})
  if(TARGET ${library})
    get_target_property(type ${library} TYPE)
    get_target_property(is_imported ${library} IMPORTED)
    get_target_property(needs ${library} INTERFACE_LINK_LIBRARIES)
    if(type STREQUAL "EXECUTABLE")
      get_target_property(needs ${library} LINK_LIBRARIES)
    elseif(type MATCHES "STATIC_LIBRARY|OBJECT_LIBRARY" AND NOT is_imported)
      list(APPEND objects $<TARGET_OBJECTS:${library}>)
    elseif(NOT type STREQUAL "INTERFACE_LIBRARY")
      list(APPEND link $<TARGET_LINKER_FILE:${library}>)
    else()
      get_target_property(name ${library} IMPORTED_LIBNAME)
      list(APPEND needs ${name})
    endif()
    foreach(need IN LISTS needs)
      gather("${need}")
    endforeach()
  elseif(library MATCHES "^-|/")
    list(APPEND link ${library})
  else()
    list(APPEND link -l${library})
  endif()
  foreach(variable seen objects link)
    set(${variable} "${${variable}}" PARENT_SCOPE)
  endforeach()
endfunction()

function(add_archive name)
  add_library(learn_${name} STATIC ${ARGN})
  set_target_properties(learn_${name} PROPERTIES
    OUTPUT_NAME ${name} ARCHIVE_OUTPUT_DIRECTORY ${kit} LINKER_LANGUAGE CXX)
  install(TARGETS learn_${name} DESTINATION lib/irg-labs)
  add_dependencies(irg_learn learn_${name})
endfunction()

if(IRG_SANITIZE AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # Or two files with the same functions would get the same section names, and lose their strings.
  set(own_globals -fno-sanitize-address-globals-dead-stripping)
endif()

# add_lesson_objects(NAME SOURCES...) compiles code in which a student's function may take the place
# of any other. So the compiler must assume nothing about a function from its body: not that it
# keeps a register, that it never throws, or that it may be inlined.
function(add_lesson_objects name)
  add_library(${name} OBJECT ${ARGN})
  target_link_libraries(${name} PRIVATE course::drawing GLUT::GLUT GLEW::GLEW)
  if(WIN32)
    target_compile_options(${name} PRIVATE -O0 -ffunction-sections)
  elseif(EMSCRIPTEN)
    target_compile_options(${name} PRIVATE -O1 -fvisibility=default "SHELL:-Xclang -fsemantic-interposition")
  else()
    target_compile_options(${name} PRIVATE -O1 -fPIC -fsemantic-interposition)
  endif()
  target_compile_options(${name} PRIVATE ${own_globals})
  foreach(file IN LISTS ARGN) # a folder at a time, so that a program links only its own week's
    cmake_path(GET file PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${folder} group)
    irg_compile_together(${name} ${group} ${file})
  endforeach()
endfunction()

# Besides the library, a student's program is given those files of a lab that are nobody's task.
set(given lab11_fractals/plane.cpp lab11_fractals/lsystem/plain_reader.cpp)
find_files(library *.cpp common/course/*)
find_files(lessons *.cpp ${tops})
list(APPEND library ${given})
list(REMOVE_ITEM lessons ${given})
list(FILTER lessons EXCLUDE REGEX "/main.cpp$")
list(TRANSFORM library PREPEND ${PROJECT_SOURCE_DIR}/)
list(TRANSFORM lessons PREPEND ${PROJECT_SOURCE_DIR}/)
add_lesson_objects(learn_course_objects ${library})
add_lesson_objects(learn_lesson_objects ${lessons})
add_archive(course $<TARGET_OBJECTS:learn_course_objects>)
add_archive(lessons $<TARGET_OBJECTS:learn_lesson_objects>)

# The blanks of the functions stand in for what a student's files lack. Those of the programs
# are compiled only to show that they compile.
foreach(top IN LISTS tops ITEMS lab02_triangles shaders)
  string(REGEX MATCH "^[^/]+" lab ${top})
  foreach(kind functions programs)
    file(GLOB blanks CONFIGURE_DEPENDS blanks/${kind}/${top}/*.cpp)
    string(MAKE_C_IDENTIFIER learn_${kind}/${top} name)
    if(blanks)
      add_lesson_objects(${name} ${blanks})
      target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/${top})
      target_compile_options(${name} PRIVATE -Wno-unused -Wno-unused-parameter
                             -include ${CMAKE_CURRENT_SOURCE_DIR}/student/stand_in.hpp)
      list(APPEND ${lab}_${kind} $<TARGET_OBJECTS:${name}>)
    endif()
  endforeach()
endforeach()

add_archive(guard student/guard.cpp)
add_archive(scripted_glut student/scripted_glut.cpp)
add_library(learn_window OBJECT student/comparison.cpp student/window.cpp)
irg_compile_together(learn_window all student/comparison.cpp student/window.cpp)
file(GLOB checks CONFIGURE_DEPENDS checks/*.cpp)
add_archive(checks ${checks})
target_include_directories(learn_checks PRIVATE ${PROJECT_SOURCE_DIR})
foreach(name checks guard scripted_glut window)
  target_link_libraries(learn_${name} PRIVATE irg::app GLUT::GLUT)
  irg_use_precompiled(learn_${name} irg_headers)
  target_compile_options(learn_${name} PRIVATE ${IRG_LIGHTLY_OPTIMISED})
endforeach()
irg_use_utf8(learn_checks)
irg_use_utf8(learn_scripted_glut)

# The shell and the labs' other code come from the objects that they have compiled anyway.
set(seen "")
set(objects "")
set(link "")
gather(irg::app)
gather(course::wireframe)
if(EMSCRIPTEN)
  gather(irg_web)
endif()
list(TRANSFORM objects REPLACE "::" "_")
add_archive(shell ${objects})
foreach(lab IN LISTS labs)
  gather(${lab})
  if(lab MATCHES "^lab0[15]") # they have no window
    add_archive(${lab} $<TARGET_OBJECTS:${lab}>)
  else()
    add_archive(${lab} $<TARGET_OBJECTS:${lab}> $<TARGET_OBJECTS:learn_window>)
  endif()
  add_archive(${lab}_blanks ${${lab}_functions})
endforeach()
list(TRANSFORM objects REPLACE "::" "_")
list(REMOVE_DUPLICATES objects)
add_archive(kit ${objects})

# -Og keeps lines exact and a ray tracer bearable. With fixed addresses, addr2line can name a line.
set(compile -std=c++20 -Og -g1 -ffp-contract=off -fno-finite-loops -D_GLIBCXX_ASSERTIONS
            -Wall -Wno-unused -Wno-sign-compare -Werror=return-type ${sanitizers} ${own_globals})
# A variable that is never set then gives a wrong result at once, and every time.
include(CheckCXXCompilerFlag)
check_cxx_compiler_flag(-ftrivial-auto-var-init=pattern IRG_HAS_PATTERN_INIT)
if(IRG_HAS_PATTERN_INIT)
  list(APPEND compile -ftrivial-auto-var-init=pattern)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # Or it would refuse headers that were only written anew, and addr2line would find no lines.
  list(APPEND compile -Xclang -fno-pch-timestamp -gdwarf-4 -g1)
  list(APPEND compile -fpch-instantiate-templates) # once, and not again for each file
endif()
set(tools "compiler ${CMAKE_CXX_COMPILER}")
if(NOT EMSCRIPTEN)
  foreach(library fmt::fmt glm::glm GLEW::GLEW GLUT::GLUT)
    list(APPEND compile
      "-I$<JOIN:$<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>,\ncompile -I>")
  endforeach()
endif()
if(EMSCRIPTEN)
  include(${PROJECT_SOURCE_DIR}/web/learn/Kit.cmake)
elseif(WIN32)
  # Or each call of GLUT would go straight to its DLL, past the scripted GLUT.
  set(plain_glut -DFREEGLUT_STATIC -DGLUT_DISABLE_ATEXIT_HACK)
  target_compile_options(learn_scripted_glut PRIVATE ${plain_glut})
  list(APPEND compile -DNOMINMAX -DWIN32_LEAN_AND_MEAN ${plain_glut})
  separate_arguments(standard UNIX_COMMAND "${CMAKE_CXX_STANDARD_LIBRARIES}") # such as gdi32
  list(APPEND link ${standard})
  set(link -Wl,--disable-dynamicbase -Wl,--stack,8388608 -Wl,--start-group ${link} -Wl,--end-group)
else()
  set(link -no-pie -pthread ${sanitizers} -Wl,--as-needed -Wl,--start-group ${link} -Wl,--end-group)
endif()
list(JOIN compile "\ncompile " compile)
list(JOIN link "\nlink " link)
file(GENERATE OUTPUT ${kit}/kit.txt
     CONTENT "${tools}\ncompile ${compile}\nlink ${link}\n")
install(FILES ${kit}/kit.txt DESTINATION lib/irg-labs)
