#include "animation.hpp"

#include <algorithm>
#include <chrono>
#include <iostream>

#include "text/words.hpp"

#include "display.hpp"
#include "screen.hpp"

namespace terminal {
namespace {

using Clock = std::chrono::steady_clock;

std::string keyLine(const std::vector<KeyBinding>& bindings, int width) {
    std::string line;
    for (const KeyBinding& binding : bindings) {
        line += std::string{binding.key, ' '} + binding.label + "  ";
    }
    line += "q quit";
    line.resize(width, ' ');
    return "\033[2m" + line + "\033[m";  // dimmed
}

/// A size that the user chose is all picture; otherwise the last row names the keys.
std::vector<std::string> frameFor(const Model& model, const std::vector<KeyBinding>& bindings,
                                  const Playback& playback) {
    Grid grid = Screen::grid();
    if (playback.size) {
        grid.cells = {std::min(grid.cells.width, playback.size->width),
                      std::min(grid.cells.height, playback.size->height)};
    }
    const bool namesKeys = !playback.size && grid.cells.height > 1;
    grid.cells.height -= namesKeys ? 1 : 0;
    std::vector<std::string> rows = display(model, grid);
    if (namesKeys) {
        rows.push_back(keyLine(bindings, grid.cells.width));
    }
    return rows;
}

/// False when it is time to quit.
bool obeyKeysUntil(Clock::time_point deadline, Screen& screen,
                   const std::vector<KeyBinding>& bindings) {
    do {
        const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
        for (const char key : irg::toLower(screen.readKeys(std::max(left, {})))) {
            if (key == 'q' || key == '\033') {
                return false;
            }
            if (const auto bound = std::ranges::find(bindings, key, &KeyBinding::key);
                bound != bindings.end()) {
                bound->action();
            }
        }
    } while (Clock::now() < deadline && !screen.mustClose());
    return !screen.mustClose();
}

}  // namespace

void animate(Model& model, const std::vector<KeyBinding>& bindings, const Playback& playback) {
    constexpr auto frameTime = Clock::duration(std::chrono::seconds(1)) / framesPerSecond;
    Screen screen;
    Clock::time_point due = Clock::now();
    for (long frame = 0; !playback.frames || frame < *playback.frames; ++frame) {
        Screen::show(frameFor(model, bindings, playback));
        // A model too large for the frame rate drops frames, and spins as fast as any other.
        const Clock::time_point next = std::max(due + frameTime, Clock::now());
        if (!obeyKeysUntil(next, screen, bindings)) {
            return;
        }
        model.advance(std::chrono::duration<double>(next - due).count());
        due = next;
    }
}

void printFrames(Model& model, const Playback& playback) {
    const Grid grid{.cells = playback.size.value_or(Grid{}.cells)};
    for (int frame = 0; frame < playback.frames.value_or(1) && std::cout; ++frame) {
        std::string text;
        for (const std::string& row : display(model, grid)) {
            text += row + '\n';
        }
        std::cout << text;
        model.advance(1.0 / framesPerSecond);
    }
}

}  // namespace terminal
