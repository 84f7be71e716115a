// Its functions are declared in headers/lab03_lines/model.hpp.
#include "model.hpp"

#include <algorithm>

namespace lab03 {

void Model::addEnd(irg::Pixel position) {
    irg::unwritten("program-3");  // Replace this line with your code.
}

std::vector<Segment> Model::shownSegments() const {
    irg::unwritten("program-3");  // Replace this line with your code.
}

Rectangle Model::clipArea() const {
    irg::unwritten("program-3");  // Replace this line with your code.
}

}  // namespace lab03
