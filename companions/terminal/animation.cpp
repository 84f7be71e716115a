#include "animation.hpp"

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

#include "events/key_table.hpp"

#include "display.hpp"
#include "screen.hpp"

namespace terminal {
namespace {

using Clock = std::chrono::steady_clock;

/// The first key of each row of the table, with the first word of its help.
std::string keyLine(std::span<const irg::Binding> bindings, int width) {
    const auto firstWord = [](const std::string& text) {
        return text.substr(0, text.find_first_of(" :"));
    };
    std::string line;
    for (const irg::KeyHelp& row : irg::keyTable(bindings)) {
        line += firstWord(row.input) + " " + firstWord(row.help) + "  ";
    }
    line.resize(width, ' ');
    return "\033[2m" + line + "\033[m";  // dimmed
}

/// A size that the user chose is all picture; otherwise the last row names the keys.
std::vector<std::string> frameFor(const Model& model, std::span<const irg::Binding> bindings,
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

void obeyKeysUntil(Clock::time_point deadline, Screen& screen,
                   std::span<const irg::Binding> bindings) {
    do {
        const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
        for (const irg::Key& key : screen.readKeys(std::max(left, {}))) {
            for (const irg::Binding& binding : bindings) {
                binding.handle(irg::KeyDown{key});
            }
        }
    } while (Clock::now() < deadline && !screen.mustClose());
}

}  // namespace

void animate(Model& model, std::span<const irg::Binding> bindings, const Playback& playback) {
    constexpr auto frameTime = Clock::duration(std::chrono::seconds(1)) / framesPerSecond;
    Screen screen;
    Clock::time_point due = Clock::now();
    for (std::int64_t frame = 0; !playback.frames || frame < *playback.frames; ++frame) {
        Screen::show(frameFor(model, bindings, playback));
        // A model too large for the frame rate drops frames, and spins as fast as any other.
        const Clock::time_point next = std::max(due + frameTime, Clock::now());
        obeyKeysUntil(next, screen, bindings);
        if (model.wantsToQuit || screen.mustClose()) {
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
