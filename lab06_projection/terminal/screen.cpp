#include "screen.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "files/file_error.hpp"

namespace terminal {
namespace {

// The alternate screen, which leaves the user's text alone; no cursor; no wrapping of long rows.
constexpr std::string_view enter = "\033[?1049h\033[?25l\033[?7l";
constexpr std::string_view leave = "\033[?7h\033[?25h\033[?1049l";
constexpr char ctrlZ = 26;

bool send(std::string_view text) {
    while (!text.empty()) {
        const ssize_t count = ::write(STDOUT_FILENO, text.data(), text.size());
        if (count < 0) {
            return false;
        }
        text.remove_prefix(static_cast<std::size_t>(count));
    }
    return true;
}

}  // namespace

bool hasKeyboard() {
    return ::isatty(STDIN_FILENO) != 0;
}

bool hasScreen() {
    return ::isatty(STDOUT_FILENO) != 0;
}

Screen::Screen() {
    take();
}

Screen::~Screen() {
    giveBack();
}

void Screen::take() {
    if (termios keys{}; ::tcgetattr(STDIN_FILENO, &keys) == 0) {
        settings_ = keys;
        keys.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);  // each key at once, and unseen
        keys.c_cc[VMIN] = 1;
        keys.c_cc[VSUSP] = _POSIX_VDISABLE;  // so that we can tidy up before being suspended
        ::tcsetattr(STDIN_FILENO, TCSANOW, &keys);
    }
    send(enter);
}

void Screen::giveBack() {
    send(leave);
    if (settings_) {
        ::tcsetattr(STDIN_FILENO, TCSANOW, &*settings_);
    }
}

Grid Screen::grid() {
    Grid grid;
    winsize window{};
    if (::ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 &&
        window.ws_row > 0) {
        grid.cells = {window.ws_col, window.ws_row};
        if (window.ws_xpixel > 0 && window.ws_ypixel > 0) {  // not every terminal tells
            grid.cellShape =
                (1.0 * window.ws_xpixel / window.ws_col) / (1.0 * window.ws_ypixel / window.ws_row);
        }
    }
    return grid;
}

void Screen::show(const std::vector<std::string>& rows) {
    std::string frame = "\033[H";
    for (const std::string& row : rows) {
        frame += (&row == rows.data() ? "" : "\r\n") + row;
    }
    if (!send(frame)) {
        throw irg::FileError("standard output", "cannot write to the terminal");
    }
}

std::string Screen::readKeys(std::chrono::milliseconds patience) {
    pollfd keyboard{settings_ ? STDIN_FILENO : -1, POLLIN, 0};
    if (::poll(&keyboard, 1, static_cast<int>(patience.count())) <= 0) {
        return "";
    }
    std::array<char, 64> bytes{};
    const ssize_t count = ::read(STDIN_FILENO, bytes.data(), bytes.size());
    isHungUp_ = count <= 0;
    std::string keys(bytes.data(), isHungUp_ ? 0 : static_cast<std::size_t>(count));
    if (std::erase(keys, ctrlZ) > 0) {
        giveBack();
        ::kill(0, SIGTSTP);
        take();
    }
    // An arrow or function key arrives as ESC and more, and means nothing to us.
    return keys.size() > 1 && keys.front() == '\033' ? "" : keys;
}

}  // namespace terminal
