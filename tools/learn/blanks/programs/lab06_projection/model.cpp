// Its functions are declared in headers/lab06_projection/model.hpp.
#include "model.hpp"

#include "transformation.hpp"

namespace lab06 {

void Model::nextVariant() {
    irg::unwritten("program-6");  // Replace this line with your code.
}

irg::Matrix Model::matrix() const {
    irg::unwritten("program-6");  // Replace this line with your code.
}

Viewport Model::viewport() const {
    irg::unwritten("program-6");  // Replace this line with your code.
}

}  // namespace lab06
