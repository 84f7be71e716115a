# The kit: all that a student's files are compiled and linked with. It is made of the objects that
# the labs have compiled anyway, so a student compiles nothing of ours.
#
#   share/irg-labs/learn/source   the lessons, and the headers that they need
#   lib/irg-labs/libLAB.a         a lab's main(), and the wrapper of its window
#   lib/irg-labs/libchecks.a      the checks, with their main()
#   lib/irg-labs/libkit.a         all that those two link
#   lib/irg-labs/kit.txt          the compiler, its options and the system's libraries

set(labs lab01_math lab03_lines lab04_polygons lab05_objtest lab06_projection lab07_culling
         lab08_bezier lab09_shading lab10_raytrace lab11_fractals)
set(kit ${PROJECT_BINARY_DIR}/lib/irg-labs)

set(folders app course/* events files image mesh orbit painter system text)
list(TRANSFORM folders PREPEND common/)
list(APPEND folders ${labs} lab02_triangles lab11_fractals/ifs lab11_fractals/lsystem
            lab11_fractals/mandelbrot)
list(TRANSFORM folders REPLACE "^.+$" "${PROJECT_SOURCE_DIR}/\\0/*.?pp")
file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${folders})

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
irg_add_data(${IRG_MOVED_HEADERS} learn/source/moved)
irg_add_data(student/prelude.hpp learn/source/prelude.hpp)
irg_add_data(student/unwritten.hpp learn/source/unwritten.hpp)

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
    elseif(type STREQUAL "STATIC_LIBRARY" AND NOT is_imported)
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

add_library(learn_window OBJECT student/comparison.cpp student/window.cpp)
target_link_libraries(learn_window PRIVATE irg::app)
irg_use_precompiled(learn_window irg_headers)

set(seen "")
set(objects "")
set(link "")
foreach(lab IN LISTS labs)
  gather(${lab})
  if(lab MATCHES "^lab0[15]") # they have no window
    add_archive(${lab} $<TARGET_OBJECTS:${lab}>)
  else()
    add_archive(${lab} $<TARGET_OBJECTS:${lab}> $<TARGET_OBJECTS:learn_window>)
  endif()
endforeach()
list(TRANSFORM objects REPLACE "::" "_")
list(REMOVE_DUPLICATES objects)
add_archive(kit ${objects} student/unwritten.cpp)

file(GLOB checks CONFIGURE_DEPENDS checks/*.cpp)
add_archive(checks ${checks})
target_include_directories(learn_checks PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(learn_checks PRIVATE irg::app)
irg_use_precompiled(learn_checks irg_headers)
irg_use_utf8(learn_checks)

# -Og keeps lines exact and a ray tracer bearable. With fixed addresses, addr2line can name a line.
set(compile -std=c++20 -Og -g1 -ffp-contract=off -fno-finite-loops -D_GLIBCXX_ASSERTIONS
            -Werror=return-type ${sanitizers})
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # Or it would refuse headers that were only written anew, and addr2line would find no lines.
  list(APPEND compile -Xclang -fno-pch-timestamp -gdwarf-4 -g1)
endif()
foreach(library fmt::fmt glm::glm GLEW::GLEW GLUT::GLUT)
  list(APPEND compile
    "-I$<JOIN:$<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>,\ncompile -I>")
endforeach()
if(WIN32)
  list(APPEND compile -DNOMINMAX -DWIN32_LEAN_AND_MEAN)
  separate_arguments(standard UNIX_COMMAND "${CMAKE_CXX_STANDARD_LIBRARIES}") # such as gdi32
  list(APPEND link ${standard})
  set(link -Wl,--disable-dynamicbase -Wl,--stack,8388608 -Wl,--start-group ${link} -Wl,--end-group)
else()
  set(link -no-pie -pthread ${sanitizers} -Wl,--as-needed -Wl,--start-group ${link} -Wl,--end-group)
endif()
list(JOIN compile "\ncompile " compile)
list(JOIN link "\nlink " link)
file(GENERATE OUTPUT ${kit}/kit.txt
     CONTENT "compiler ${CMAKE_CXX_COMPILER}\ncompile ${compile}\nlink ${link}\n")
install(FILES ${kit}/kit.txt DESTINATION lib/irg-labs)
