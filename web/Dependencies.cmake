# In a browser this takes the place of cmake/Dependencies.cmake's search. web/ stands in for GLUT,
# GLU and GLEW, and tools/ports/libraries has built the rest.

find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(CLI11 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)

include_directories(${CMAKE_CURRENT_LIST_DIR}/include)
foreach(library Threads::Threads OpenGL::GL OpenGL::GLU GLEW::GLEW GLUT::GLUT)
  add_library(${library} INTERFACE IMPORTED)
endforeach()

foreach(tier GLUT SHELL CONSOLE WINDOW)
  set(IRG_HAS_${tier} ON)
endforeach()
