# cmake -DFOLDER=... -P LessonFirst.cmake fails if a file at the top of the folder includes from a
# subfolder. That keeps the assignment free of the full program.

file(GLOB files ${FOLDER}/*.cpp ${FOLDER}/*.hpp)
foreach(file IN LISTS files)
  file(STRINGS ${file} lines REGEX "^ *# *include +\".*/")
  foreach(line IN LISTS lines)
    string(REGEX REPLACE "^[^\"]*\"([^\"]*)\".*" "\\1" name "${line}")
    if(name MATCHES "^(\\.\\./)+[^/]*$") # the assignment, one level up
      continue()
    elseif(EXISTS ${FOLDER}/${name} OR name MATCHES "^lab[0-9][0-9]_.*/.*/")
      message(FATAL_ERROR "${file} includes \"${name}\", but the assignment may include nothing from a subfolder")
    endif()
  endforeach()
endforeach()
