// All that decides the picture.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "painter/engine.hpp"

#include "formula.hpp"
#include "view.hpp"

namespace lab11::mandelbrot {

enum class Coloring { BlackAndWhite, Color, Smooth, LateEscapes };

/// As --palette spells them, in the order of Coloring.
inline constexpr std::array<std::string_view, 4> coloringNames{"bw", "color", "smooth", "late"};

inline constexpr int highestLimit = 10'000'000;

struct Scene {
    irg::Size size;
    View view = initialView();
    Power power = Power::Quadratic;
    int maxLimit = 128;
    Coloring coloring = Coloring::BlackAndWhite;
    std::optional<PreciseComplex> julia;  ///< the c whose Julia set is shown instead
    irg::Engine engine = irg::Engine::Fast;

    [[nodiscard]] Formula formula() const {
        return {power, maxLimit, julia ? std::optional(rounded(*julia)) : std::nullopt};
    }

    /// The width at which zooming ends. A pixel's offset must fit a double, and at the centre of a
    /// Julia set its cube must too.
    [[nodiscard]] double narrowestWidth() const {
        return std::max(julia ? 1e-80 : 0, Real::narrowestWidth);
    }

    bool operator==(const Scene&) const = default;
};

}  // namespace lab11::mandelbrot
