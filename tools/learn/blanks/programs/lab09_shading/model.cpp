// Its functions are declared in headers/lab09_shading/model.hpp.
#include "model.hpp"

namespace lab09 {

void Model::setBody(irg::ObjectModel normalized) {
    irg::unwritten("program-9");  // Replace this line with your code.
}

void Model::turn(irg::Turn turn) {
    irg::unwritten("program-9");  // Replace this line with your code.
}

void Model::toggleZBuffer() {
    irg::unwritten("program-9");  // Replace this line with your code.
}

}  // namespace lab09
