// Its functions are declared in headers/lab05_objtest/model.hpp.
#include "model.hpp"

namespace lab05 {

double Model::tolerance() const {
    irg::unwritten("program-5");  // Replace this line with your code.
}

std::string Model::normalizedObj() const {
    irg::unwritten("program-5");  // Replace this line with your code.
}

}  // namespace lab05
