#include "screen.hpp"

#include <optional>

#include "files/file_error.hpp"
#include "system/tty.hpp"

namespace terminal {
namespace {

/// The alternate screen, which leaves the user's text alone; no cursor; no wrapping of long rows.
void take() {
    irg::tty::takeKeyboard();
    irg::tty::write("\033[?1049h\033[?25l\033[?7l");
}

void giveBack() {
    irg::tty::write("\033[?7h\033[?25h\033[?1049l");
    irg::tty::giveKeyboardBack();
}

}  // namespace

Screen::Screen() {
    take();
}

Screen::~Screen() {
    giveBack();
}

Grid Screen::grid() {
    Grid grid{.palette = paletteOfTheTerminal()};
    const auto [columns, rows, width, height] = irg::tty::extent();
    if (columns > 0 && rows > 0) {
        grid.cells = {columns, rows};
        if (width > 0 && height > 0) {
            grid.cellShape = (1.0 * width / columns) / (1.0 * height / rows);
        }
    }
    return grid;
}

void Screen::show(const std::vector<std::string>& rows) {
    std::string frame = "\033[H";
    for (const std::string& row : rows) {
        frame += (&row == rows.data() ? "" : "\r\n") + row;
    }
    if (!irg::tty::write(frame)) {
        throw irg::FileError("standard output", "cannot write to the terminal");
    }
}

std::vector<irg::Key> Screen::readKeys(std::chrono::milliseconds patience) {
    const std::optional<std::string> typed = irg::tty::read(patience);
    isHungUp_ = !typed;
    // An arrow or function key arrives as ESC and more, and means nothing to us.
    if (!typed || (typed->size() > 1 && typed->front() == '\033')) {
        return {};
    }
    std::vector<irg::Key> keys;
    for (const char byte : *typed) {
        const std::optional<irg::Key> key = irg::Key::fromCharacter(byte);
        if (key == irg::Key("ctrl+z")) {
            giveBack();
            irg::tty::suspend();
            take();
        } else if (key) {
            keys.push_back(*key);
        }
    }
    return keys;
}

}  // namespace terminal
