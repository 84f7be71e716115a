// What all comparisons of pictures share: colours by name, neighbourhoods, and the difference.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "image/difference.hpp"

#include "evidence.hpp"

namespace check {

inline constexpr std::array allHues{irg::colors::black,  irg::colors::blue, irg::colors::green,
                                    irg::colors::cyan,   irg::colors::red,  irg::colors::magenta,
                                    irg::colors::yellow, irg::colors::white};

using irg::distance;

/// The nearest of the eight colours whose channels are 0 or 255: any green is green.
irg::Color hueOf(irg::Color color);
std::string_view hueName(irg::Color color);

/// The commonest colour a little way in from the picture's edges.
irg::Color backgroundOf(const irg::Image& image);

/// Whether it is all of one colour.
bool isBlank(const irg::Image& image);

/// The pixels of a picture that differ from its background.
class Ink {
public:
    explicit Ink(const irg::Image& image) : image_(image), background_(backgroundOf(image)) {}

    [[nodiscard]] irg::Size size() const { return image_.size(); }
    [[nodiscard]] bool at(irg::Pixel pixel) const {
        return image_[pixel] != background_ && distance(image_[pixel], background_) > 24;
    }
    [[nodiscard]] irg::Color hueAt(irg::Pixel pixel) const { return hueOf(image_[pixel]); }

private:
    const irg::Image& image_;
    irg::Color background_;
};

irg::Image upsideDown(const irg::Image& image);
irg::Image mirrored(const irg::Image& image);

/// Also along the edges, which a projection that is off by one leaves unpainted.
bool isIgnored(irg::Pixel pixel, irg::Size size, const std::vector<Band>& bands);

template <class Visit>
void forEachPixel(irg::Size size, Visit visit) {
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            visit(irg::Pixel{x, y});
        }
    }
}

/// Whether `test` holds for a pixel of the picture within `reach` of `center`.
template <class Test>
bool anyNear(irg::Pixel center, int reach, irg::Size size, Test test) {
    for (int y = center.y - reach; y <= center.y + reach; ++y) {
        for (int x = center.x - reach; x <= center.x + reach; ++x) {
            if (size.contains({x, y}) && test(irg::Pixel{x, y})) {
                return true;
            }
        }
    }
    return false;
}

using irg::Mismatch;

/// With the mismatch, and its size as the error.
Finding measured(Finding finding, Mismatch mismatch);

}  // namespace check
