// Its functions are declared in headers/lab08_bezier/model.hpp.
#include "model.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace lab08 {

void Model::addPoint(irg::Pixel position) {
    irg::unwritten("program-8");  // Replace this line with your code.
}

void Model::clear() {
    irg::unwritten("program-8");  // Replace this line with your code.
}

void Model::grabNearest(irg::Pixel position) {
    irg::unwritten("program-8");  // Replace this line with your code.
}

void Model::dragTo(irg::Pixel position) {
    irg::unwritten("program-8");  // Replace this line with your code.
}

}  // namespace lab08
