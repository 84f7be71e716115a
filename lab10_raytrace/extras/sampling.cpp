#include "sampling.hpp"

#include <bit>

namespace lab10 {
namespace {

/// The binary digits mirrored about the point: 6, which is 110, gives 0.011.
double mirroredDigits(int number) {
    return number == 0 ? 0 : (number % 2 + mirroredDigits(number / 2)) / 2;
}

}  // namespace

// Hammersley's points: no two share a row or a column, which smooths nearly level edges too.
std::vector<glm::dvec2> sampleOffsets(int count) {
    const double rows = std::bit_ceil(static_cast<unsigned>(count));
    std::vector<glm::dvec2> offsets;
    for (int i = 0; i < count; ++i) {
        offsets.emplace_back((i + 0.5) / count - 0.5, mirroredDigits(i) + 0.5 / rows - 0.5);
    }
    return offsets;
}

}  // namespace lab10
