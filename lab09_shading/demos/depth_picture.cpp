#include "depth_picture.hpp"

#include <algorithm>

#include "rasterizer.hpp"

namespace lab09 {

DepthPicture depthPicture(const Model& model, irg::Size picture) {
    DepthPicture result{irg::Image(picture)};
    const auto width = static_cast<std::size_t>(picture.width);
    std::vector<double> depths(width * picture.height);  // 0 where nothing is drawn
    rasterize(model, picture, [&](const Fragment& fragment) {
        depths[fragment.pixel.y * width + fragment.pixel.x] = fragment.depth;
    });

    result.farthest = std::ranges::max(depths);
    result.nearest = result.farthest;
    for (const double depth : depths) {
        result.nearest = depth > 0 ? std::min(result.nearest, depth) : result.nearest;
    }
    const double range = std::max(result.farthest - result.nearest, 1e-9);
    std::ranges::transform(depths, result.image.pixels().begin(), [&](double depth) {
        const double grey = depth > 0 ? 1 - 0.85 * (depth - result.nearest) / range : 0;
        return irg::fromIntensities(grey, grey, grey);
    });
    return result;
}

}  // namespace lab09
