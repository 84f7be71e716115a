// Its functions are declared in headers/lab07_culling/model.hpp.
#include "model.hpp"

#include <array>

namespace lab07 {

std::string_view nameOf(Culling culling) {
    irg::unwritten("program-7");  // Replace this line with your code.
}

void Model::turn(irg::Turn turn) {
    irg::unwritten("program-7");  // Replace this line with your code.
}

void Model::choose(Culling chosen) {
    irg::unwritten("program-7");  // Replace this line with your code.
}

void Model::switchPipeline() {
    irg::unwritten("program-7");  // Replace this line with your code.
}

}  // namespace lab07
