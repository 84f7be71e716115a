#include "viewer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <string_view>
#include <utility>

#include "../reader/reader.hpp"

#include "good_depth.hpp"
#include "growth.hpp"

namespace lab11::lsystem {
namespace {

constexpr std::array<std::string_view, 10> shipped{
    "plant-1.txt",        "plant-2.txt",     "plant-3.txt",    "plant-4.txt", "koch-curve.txt",
    "koch-snowflake.txt", "koch-island.txt", "sierpinski.txt", "hilbert.txt", "dragon.txt"};

}  // namespace

bool Scene::isDrawnByLesson() const {
    return engine == irg::Engine::Reference && system.isPlain() &&
           growthOf(system, system.depth).written <= mostWritten;
}

void Viewer::open(const std::filesystem::path& file, std::optional<int> depth,
                  const std::string& entry) {
    gallery = Gallery<Figure>::open("models/lsystems", shipped, file, entry, readEntries);
    Figure& system = gallery.current();
    system.depth = depth.value_or(system.depth);
    system.hasDepth = system.hasDepth || depth;
    if (const auto why = whyTooLarge(system, system.depth)) {
        throw irg::InputError({system.file, depth ? 0 : system.depthLine}, *why);
    }
    if (!everDraws(system)) {
        throw irg::InputError({system.file, 0},
                              "no generation draws anything; expected F or G in the axiom or the "
                              "rules, or a line such as 'draw A B'");
    }
    browse(0);
}

void Viewer::choose(std::size_t position) {
    gallery.position = position;
    browse(0);
}

void Viewer::browse(int step) {
    gallery.browse(step);
    Figure& system = gallery.current();
    system.seed = seed;
    if (!std::exchange(system.hasDepth, true)) {
        system.depth = goodDepth(system);
    }
    std::ranges::copy(std::exchange(system.warnings, {}), std::back_inserter(gallery.warnings));
    scene.system = system;
}

std::optional<std::string> Viewer::changeDepth(int step) {
    const int depth = std::clamp(scene.system.depth + step, 0, greatestDepth);
    std::optional<std::string> refusal = whyTooLarge(scene.system, depth);
    if (!refusal) {
        scene.system.depth = depth;
    }
    return refusal;
}

std::string Viewer::modes() const {
    const Figure& system = scene.system;
    return fmt::format("{}, depth {}, {}", gallery.title(), system.depth,
                       system.choices.empty()
                           ? fmt::format("{:.0f} segments", growthOf(system, system.depth).segments)
                           : fmt::format("seed {}", system.seed));
}

}  // namespace lab11::lsystem
