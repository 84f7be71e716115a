// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/mesh/object_model.hpp.
#include "mesh/object_model.hpp"

#include <glm/common.hpp>

#include <algorithm>

#include "linalg/to_glm.hpp"
#include "text/format.hpp"

namespace irg {

void ObjectModel::computeVertexNormals() {
    irg::unwritten("vertex-normals");  // Replace this line with your code.
}

}  // namespace irg
