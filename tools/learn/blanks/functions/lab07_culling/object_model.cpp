// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/mesh/object_model.hpp.
#include "mesh/object_model.hpp"

#include <glm/common.hpp>

#include <algorithm>

#include "linalg/linalg.hpp"
#include "linalg/to_glm.hpp"
#include "text/format.hpp"

namespace irg {

void ObjectModel::determineFaceVisibilities1(const IVector& eye) {
    irg::unwritten("cull-in-scene");  // Replace this line with your code.
}

void ObjectModel::determineFaceVisibilities2(const IVector& eye) {
    irg::unwritten("cull-in-scene");  // Replace this line with your code.
}

}  // namespace irg
