#include "model.hpp"

namespace lab05 {

double Model::tolerance() const {
    return 1e-6 * body.bounds().largestSpan();
}

std::string Model::normalizedObj() const {
    irg::ObjectModel normalized = body.copy();
    normalized.normalize();
    return normalized.dumpToOBJ();
}

}  // namespace lab05
