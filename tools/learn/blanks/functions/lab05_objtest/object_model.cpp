// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/mesh/object_model.hpp.
#include "mesh/object_model.hpp"

#include <glm/common.hpp>

#include <algorithm>

#include "linalg/to_glm.hpp"
#include "text/format.hpp"

namespace irg {

std::string ObjectModel::dumpToOBJ() const {
    irg::unwritten("write-obj");  // Replace this line with your code.
}

Bounds ObjectModel::bounds() const {
    irg::unwritten("normalize");  // Replace this line with your code.
}

void ObjectModel::normalize() {
    irg::unwritten("normalize");  // Replace this line with your code.
}

void ObjectModel::computePlanes() {
    irg::unwritten("planes");  // Replace this line with your code.
}

}  // namespace irg
