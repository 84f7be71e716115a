#include "scene_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace lab11::mandelbrot {
namespace {

constexpr double largestCoordinate = 1e6;
constexpr double largestAspect = 1e6;

Real readCoordinate(const std::string& word) {
    const std::optional<Real> number = Real::parse(word);
    if (!number || std::abs(number->toDouble()) > largestCoordinate) {
        throw irg::UsageError(fmt::format("got {0}; expected a number from -{1:.0f} to {1:.0f}",
                                          irg::inQuotes(word), largestCoordinate));
    }
    return *number;
}

PreciseView readView(irg::Values words) {
    PreciseView view{readCoordinate(words[0]), readCoordinate(words[1]), readCoordinate(words[2]),
                     readCoordinate(words[3])};
    const double width = view.width().toDouble();
    const double height = view.height().toDouble();
    if (width <= 0 || height <= 0) {
        throw irg::UsageError(
            "the view is empty; expected UMIN below UMAX and VMIN below VMAX, by 1e-250 at least");
    }
    if (std::max(width / height, height / width) > largestAspect) {
        throw irg::UsageError(fmt::format(
            "the view is {:.3g} by {:.3g}; expected sides within a factor of {:.0f} of each other",
            width, height, largestAspect));
    }
    return view;
}

}  // namespace

std::vector<irg::Option> sceneOptions(Scene& scene) {
    using namespace irg;
    const auto hasView = std::make_shared<bool>(false);
    return {
        {"--view", "UMIN UMAX VMIN VMAX",
         "the part of the plane, in decimals of any length (default -2 1 -1.2 1.2)",
         [&scene, hasView](Values words) {
             scene.view = readView(words);
             *hasView = true;
         }},
        integerOption("--limit", "maxLimit, the most iterations for a pixel (default 128)",
                      {1, highestLimit}, [&](int limit) { scene.model.maxLimit = limit; }),
        integerOption("--power", "2 for z^2 + c (the default), 3 for z^3 + c", {2, 3},
                      [&](int power) { scene.model.power = static_cast<Power>(power); }),
        choiceOption("--palette", "as the keys b (the default), c, s and m", coloringNames,
                     [&](std::size_t chosen) { scene.coloring = static_cast<Coloring>(chosen); }),
        {"--julia", "RE IM", "show the Julia set of this point",
         [&scene, hasView](Values words) {
             scene.julia = PreciseComplex{readCoordinate(words[0]), readCoordinate(words[1])};
             scene.view = *hasView ? scene.view : initialJuliaView();
         }},
    };
}

void requireReachable(const Scene& scene) {
    const double width = scene.view.width().toDouble();
    if (width < scene.narrowestWidth() / 32) {  // the last click may land 16 times past the end
        throw irg::UsageError(fmt::format("--view: the width is {:.3g}; the zoom ends at {:g}{}",
                                          width, scene.narrowestWidth(),
                                          IRG_HAS_MPFR ? "" : " in a build without MPFR"));
    }
}

std::string asOptions(const Scene& scene) {
    const PreciseView& view = scene.view;
    const double side = std::min({view.width().toDouble(), view.height().toDouble(), 1.0});
    const int decimals = 20 - static_cast<int>(std::log10(side));
    std::string text = fmt::format("--view {} {} {} {} --limit {}", view.uMin.toString(decimals),
                                   view.uMax.toString(decimals), view.vMin.toString(decimals),
                                   view.vMax.toString(decimals), scene.model.maxLimit);
    if (scene.julia) {
        // Near 0 a Julia set moves by as much as the cube root of a change in c.
        const int digits = std::min(3 * decimals, 300);
        text += fmt::format(" --julia {} {}", scene.julia->re.toString(digits),
                            scene.julia->im.toString(digits));
    }
    return text + fmt::format(" --power {} --palette {} --size {}x{}",
                              static_cast<int>(scene.model.power),
                              coloringNames.at(static_cast<std::size_t>(scene.coloring)),
                              scene.model.size.width, scene.model.size.height);
}

}  // namespace lab11::mandelbrot
