// Its functions are declared in headers/lab10_raytrace/model.hpp.
#include "model.hpp"

namespace lab10 {

void Model::showMask() {
    irg::unwritten("program-10");  // Replace this line with your code.
}

void Model::showDepth(int depth) {
    irg::unwritten("program-10");  // Replace this line with your code.
}

void Model::toggleOffset() {
    irg::unwritten("program-10");  // Replace this line with your code.
}

}  // namespace lab10
