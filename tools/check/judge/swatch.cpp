#include "swatch.hpp"

#include <fmt/format.h>

#include <cmath>

#include "pixels.hpp"

namespace check {
namespace {

Finding noSwatch() {
    return failure(Symptom::NoSquare, "There is no coloured square in the top right corner.");
}

}  // namespace

Swatch findSwatch(const irg::Image& image) {
    constexpr int cornerSide = 40;
    const irg::Size size = image.size();
    const irg::Color background = backgroundOf(image);
    // One that is too large is measured as far as no check draws.
    const int searched = std::max(cornerSide, std::min(size.width, size.height) / 5);
    Swatch swatch;
    int area = 0;
    forEachPixel({std::min(searched, size.width), std::min(searched, size.height)},
                 [&](irg::Pixel fromCorner) {
                     const irg::Color color = image[{size.width - 1 - fromCorner.x, fromCorner.y}];
                     const irg::Color hue = hueOf(color);
                     if (color != background && (hue.r != hue.g || hue.g != hue.b)) {
                         ++area;
                         if (std::max(fromCorner.x, fromCorner.y) < cornerSide) {
                             swatch.color = hue;
                         }
                     }
                 });
    if (swatch.color != irg::colors::black) {
        swatch.side = static_cast<int>(std::lround(std::sqrt(area)));
    }
    return swatch;
}

Finding compareSwatchColor(const Evidence& evidence) {
    const Swatch ours = findSwatch(evidence.expected.picture);
    const Swatch theirs = findSwatch(evidence.actual.picture);
    if (theirs.side == 0) {
        return noSwatch();
    }
    if (theirs.color != ours.color) {
        return failure(Symptom::Colour,
                       fmt::format("The square in the corner is {}, and should be {}.",
                                   hueName(theirs.color), hueName(ours.color)));
    }
    return {};
}

Finding compareSwatchSize(const Evidence& evidence) {
    const int ours = findSwatch(evidence.expected.picture).side;
    const int theirs = findSwatch(evidence.actual.picture).side;
    if (theirs == 0) {
        return noSwatch();
    }
    if (std::abs(theirs - ours) > usualReach) {
        return {Verdict::Fail,
                fmt::format("The square in the corner is about {0}x{0} pixels, and should be "
                            "{1}x{1}.",
                            theirs, ours)};
    }
    return {};
}

}  // namespace check
