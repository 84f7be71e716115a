#include "turtle_walk.hpp"

#include <fmt/core.h>

#include "../growth.hpp"
#include "../trail.hpp"
#include "../turtle.hpp"

#include "word_start.hpp"

namespace lab11::lsystem {
namespace {

constexpr std::size_t longestWalk = 100'000;  ///< it is walked anew for every frame
constexpr irg::Color turtleColor{30, 140, 60};
constexpr irg::Color stackColor{240, 140, 0};

void addArrow(Overlay& overlay, irg::Pixel place, Point heading, irg::Color color) {
    const auto at = [&](double ahead, double left) {
        return Point{place.x + ahead * heading.x - left * heading.y,
                     place.y - ahead * heading.y - left * heading.x};
    };
    overlay.strokes.push_back({{at(0, 7), at(20, 0), at(0, -7), at(0, 7)}, color, 2});
    overlay.dots.push_back({at(0, 0), color, 7});
}

std::string meaningOf(char symbol, const System& system) {
    if (system.draws[symbol]) {
        return "step and draw";
    }
    switch (symbol) {
    case 'f':
        return "step";
    case '+':
    case '-':
        return fmt::format("turn {} by {:g}°", symbol == '+' ? "left" : "right", system.angle);
    case '|':
        return "turn around";
    case '[':
        return "push";
    case ']':
        return "pop";
    default:
        return "do nothing";
    }
}

/// The word around the next symbol, with a mark under that.
std::string describe(const std::string& word, std::size_t read, const System& system) {
    constexpr std::size_t shown = 28;
    const std::size_t first = read - std::min(read, shown / 2);
    return fmt::format("{}\n{:>{}}\nnext: {}", word.substr(first, shown), '^', read - first + 1,
                       read < word.size() ? meaningOf(word[read], system) : "the end");
}

}  // namespace

void TurtleWalk::step(const Scene& scene, int direction) {
    const auto length =
        static_cast<std::size_t>(growthOf(scene.system, scene.system.depth).symbols);
    const std::size_t read = std::min(symbolsRead, length);
    symbolsRead = direction > 0 ? std::min(read + 1, length) : std::max<std::size_t>(read, 1) - 1;
}

Overlay TurtleWalk::overlay(const Scene& scene) const {
    const System& system = scene.system;
    if (growthOf(system, system.depth).steps > longestWalk) {
        return {
            .text = {.notes = {{"This word is too long to follow. Press - for a shorter one."}}}};
    }
    const std::string word = wordStart(system, system.depth, longestWalk);
    const std::size_t read = std::min(symbolsRead, word.size());
    const Placement placement = fitted(boundsOf(system, [] { return false; }), scene.size);
    const auto pixelOf = [&](Point point) { return placement.pixelOf(point, scene.size); };

    Overlay overlay;
    Turtle turtle(system);
    for (const char symbol : word.substr(0, read)) {
        if (const auto segment = turtle.obey(symbol)) {
            overlay.strokes.push_back(
                {{centerOf(pixelOf(segment->from)), centerOf(pixelOf(segment->to))},
                 irg::colors::black,
                 2});
        }
    }
    for (const Pose& saved : turtle.stack()) {
        addArrow(overlay, pixelOf(saved.position), saved.heading, stackColor);
    }
    addArrow(overlay, pixelOf(turtle.pose().position), turtle.pose().heading, turtleColor);
    overlay.text.notes.push_back(
        {fmt::format("{}\nsymbols read: {} of {}\non the stack: {}", describe(word, read, system),
                     read, word.size(), turtle.stack().size())});
    return overlay;
}

}  // namespace lab11::lsystem
