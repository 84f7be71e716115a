# A lab of your own, outside the IRG Labs tree. It uses an installed IRG Labs, or with
# -DIRG_GIT_URL=... fetches and builds the library.
cmake_minimum_required(VERSION 3.22)
project(new_lab LANGUAGES C CXX)

if(IRG_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(irg GIT_REPOSITORY ${IRG_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(irg)
else()
  find_package(irg REQUIRED COMPONENTS linalg app)
endif()

add_executable(new_lab main.cpp)
target_link_libraries(new_lab PRIVATE irg::linalg irg::app)
