#include "pixels.hpp"

#include <array>
#include <functional>
#include <map>

namespace check {

using irg::Color;
using irg::Image;
using irg::Pixel;

Color hueOf(Color color) {
    constexpr int leastSaturation = 48;
    const auto [least, most] = std::minmax({color.r, color.g, color.b});
    if (most - least < leastSaturation) {
        return most < 160 ? irg::colors::black : irg::colors::white;
    }
    const int middle = (least + most) / 2;
    const auto level = [middle](int channel) -> std::uint8_t { return channel > middle ? 255 : 0; };
    return {level(color.r), level(color.g), level(color.b)};
}

std::string_view hueName(Color color) {
    constexpr std::array names{"black", "blue",    "green",  "cyan",
                               "red",   "magenta", "yellow", "white"};
    const Color hue = hueOf(color);
    return names.at((hue.r & 4) | (hue.g & 2) | (hue.b & 1));
}

Color backgroundOf(const Image& image) {
    const irg::Size size = image.size();
    std::map<int, int> counts;
    Color commonest;
    int most = 0;
    const auto count = [&](Pixel pixel) {
        const Color color = image[pixel];
        if (const int seen = ++counts[color.r << 16 | color.g << 8 | color.b]; seen > most) {
            most = seen;
            commonest = color;
        }
    };
    const int inset = std::min({usualReach, size.width / 2, size.height / 2});
    for (int x = inset; x < size.width - inset; ++x) {
        count({x, inset});
        count({x, size.height - 1 - inset});
    }
    for (int y = inset; y < size.height - inset; ++y) {
        count({inset, y});
        count({size.width - 1 - inset, y});
    }
    return commonest;
}

bool isBlank(const Image& image) {
    return std::ranges::adjacent_find(image.pixels(), std::ranges::not_equal_to()) ==
           image.pixels().end();
}

Image upsideDown(const Image& image) {
    Image turned = mirrored(image);
    std::ranges::reverse(turned.pixels());
    return turned;
}

Image mirrored(const Image& image) {
    Image turned = image;
    for (int y = 0; y < image.size().height; ++y) {
        std::ranges::reverse(turned.row(y));
    }
    return turned;
}

bool isIgnored(Pixel pixel, irg::Size size, const std::vector<Band>& bands) {
    if (std::min({pixel.x, pixel.y, size.width - 1 - pixel.x, size.height - 1 - pixel.y}) <
        usualReach) {
        return true;
    }
    return std::ranges::any_of(bands, [pixel](const Band& band) {
        if (pixel.x < std::min(band.from.x, band.to.x) - band.radius ||
            pixel.x > std::max(band.from.x, band.to.x) + band.radius) {
            return false;
        }
        const double dx = band.to.x - band.from.x;
        const double dy = band.to.y - band.from.y;
        const double px = pixel.x - band.from.x;
        const double py = pixel.y - band.from.y;
        const double t =
            std::clamp((px * dx + py * dy) / std::max(dx * dx + dy * dy, 1.0), 0.0, 1.0);
        const double offX = px - t * dx;
        const double offY = py - t * dy;
        return offX * offX + offY * offY <= band.radius * band.radius;
    });
}

Finding measured(Finding finding, Mismatch mismatch) {
    finding.error = mismatch.count();
    finding.mismatch = std::move(mismatch);
    return finding;
}

}  // namespace check
