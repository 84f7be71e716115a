// All that decides the picture: the lesson's model, and what the program adds to it.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "../deep/region.hpp"
#include "../model.hpp"
#include "painter/engine.hpp"

#include "formula.hpp"

namespace lab11::mandelbrot {

enum class Coloring { BlackAndWhite, Color, Smooth, LateEscapes };

/// As --palette spells them, in the order of Coloring.
inline constexpr std::array<std::string_view, 4> coloringNames{"bw", "color", "smooth", "late"};

inline constexpr int highestLimit = 10'000'000;

struct Scene {
    Model model;  ///< gives the size, the limit and the function
    PreciseView view = initialView();
    Coloring coloring = Coloring::BlackAndWhite;
    std::optional<PreciseComplex> julia;  ///< the c whose Julia set is shown instead
    irg::Engine engine = irg::Engine::Fast;

    /// What the lesson's display gets.
    [[nodiscard]] Model forTheLesson() const {
        const auto [uMin, uMax, vMin, vMax] = rounded(view);
        Model shown = model;
        shown.view = {uMin, uMax, vMin, vMax};
        shown.isColored = coloring == Coloring::Color;
        return shown;
    }

    [[nodiscard]] Formula formula() const {
        return {model.power, model.maxLimit, julia ? std::optional(rounded(*julia)) : std::nullopt};
    }

    /// The width at which zooming ends. A pixel's offset must fit a double, and at the centre of a
    /// Julia set its cube must too.
    [[nodiscard]] double narrowestWidth() const {
        return std::max(julia ? 1e-80 : 0, Real::narrowestWidth);
    }

    bool operator==(const Scene&) const = default;
};

}  // namespace lab11::mandelbrot
