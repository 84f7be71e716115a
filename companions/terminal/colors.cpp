#include "colors.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string_view>
#include <utility>

#include "dots.hpp"

namespace terminal {
namespace {

using Shade = std::optional<glm::dvec3>;  ///< with none, the terminal's own colour

/// Writes a code only where a colour changes, and ends in the terminal's own colours.
class Row {
public:
    explicit Row(Palette palette) : palette_(palette) {}

    void add(std::string_view character, const Shade& ink, const Shade& paper = {}) {
        change(ink_, codeFor('3', ink));
        change(paper_, codeFor('4', paper));
        text_ += character;
    }

    std::string finish() {
        add("", {});
        return std::move(text_);
    }

private:
    [[nodiscard]] std::string codeFor(char layer, const Shade& shade) const {
        if (!shade) {
            return {layer, '9'};
        }
        const irg::Color color = irg::fromIntensities(shade->r, shade->g, shade->b);
        return layer + (palette_ == Palette::Full
                            ? "8;2;" + std::to_string(color.r) + ';' + std::to_string(color.g) +
                                  ';' + std::to_string(color.b)
                            : "8;5;" + std::to_string(nearestOf256(color)));
    }

    void change(std::string& current, const std::string& code) {
        if (current != code) {
            current = code;
            text_ += "\033[" + code + 'm';
        }
    }

    Palette palette_;
    std::string text_;
    std::string ink_ = "39";
    std::string paper_ = "49";
};

std::string_view setting(const char* name) {
    const char* const value = std::getenv(name);
    return value != nullptr ? value : "";
}

Shade meanOfCell(const Rasterizer& dots, irg::Pixel corner) {
    glm::dvec3 sum(0);
    double count = 0;
    for (int i = 0; i < brailleCell.width * brailleCell.height; ++i) {
        if (const Shade shade = dots.colorAt(
                {corner.x + i % brailleCell.width, corner.y + i / brailleCell.width})) {
            sum += *shade;
            ++count;
        }
    }
    return count > 0 ? Shade(sum / count) : std::nullopt;
}

}  // namespace

Palette paletteOfTheTerminal() {
    if (!setting("NO_COLOR").empty()) {
        return Palette::None;
    }
    return setting("COLORTERM") == "truecolor" || setting("COLORTERM") == "24bit" ? Palette::Full
                                                                                  : Palette::Of256;
}

int nearestOf256(irg::Color color) {
    // The cube's levels are 0, 95, 135, ... 255, and the greys are 8, 18, ... 238.
    const auto stepOf = [](int level) { return level < 48 ? 0 : std::max((level - 35) / 40, 1); };
    const glm::ivec3 step(stepOf(color.r), stepOf(color.g), stepOf(color.b));
    const glm::dvec3 inCube = 40 * step + 55 * glm::min(step, 1);
    const int grey = std::clamp((color.r + color.g + color.b - 9) / 30, 0, 23);
    const glm::dvec3 wanted(color.r, color.g, color.b);
    return glm::distance(wanted, glm::dvec3(8 + 10 * grey)) < glm::distance(wanted, inCube)
               ? 232 + grey
               : 16 + 36 * step.r + 6 * step.g + step.b;
}

std::vector<std::string> asHalfBlocks(const Rasterizer& dots, Palette palette) {
    std::vector<std::string> rows;
    for (int y = 0; y < dots.size().height; y += 2) {
        Row row(palette);
        for (int x = 0; x < dots.size().width; ++x) {
            const Shade upper = dots.colorAt({x, y});
            const Shade lower = dots.colorAt({x, y + 1});
            if (upper) {
                row.add("▀", upper, lower);
            } else {
                row.add(lower ? "▄" : " ", lower);
            }
        }
        rows.push_back(row.finish());
    }
    return rows;
}

std::vector<std::string> asColoredBraille(const Rasterizer& dots, Palette palette) {
    std::vector<std::string> rows;
    for (int y = 0; y < dots.size().height; y += brailleCell.height) {
        Row row(palette);
        for (int x = 0; x < dots.size().width; x += brailleCell.width) {
            row.add(brailleAt(dots, {x, y}), meanOfCell(dots, {x, y}));
        }
        rows.push_back(row.finish());
    }
    return rows;
}

}  // namespace terminal
