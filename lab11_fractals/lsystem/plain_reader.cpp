#include "plain_reader.hpp"

#include <set>
#include <sstream>
#include <stdexcept>
#include <string>

namespace lab11::lsystem {
namespace {

/// The rest of the line, without its spaces. The line fails if a [ or a ] has no partner, since the
/// turtle could then pop an empty stack.
std::string readWord(std::istream& line) {
    std::string word;
    int open = 0;
    while (open >= 0 && !(line >> std::ws).eof()) {
        word += static_cast<char>(line.get());
        open += word.back() == '[' ? 1 : word.back() == ']' ? -1 : 0;
    }
    const bool isPlain = word.find_first_of("(:,;") == std::string::npos;
    line.clear(open == 0 && isPlain ? std::ios::eofbit : std::ios::failbit);
    return word;
}

}  // namespace

System readPlainSystem(std::istream& file) {
    System system;
    std::set<std::string> given;
    std::string text;
    for (int number = 1; std::getline(file, text); ++number) {
        std::istringstream line(text.substr(0, text.find('#')));
        std::string keyword;
        std::string arrow;
        if (!(line >> keyword)) {
            continue;
        }
        if (keyword == "axiom") {
            system.axiom = readWord(line);
        } else if (keyword == "draw") {
            system.drawing = readWord(line);
        } else if (keyword == "angle") {
            line >> system.angle;
        } else if (keyword == "heading") {
            line >> system.heading;
        } else if (keyword == "depth") {
            line >> system.depth;
        } else if (keyword.size() == 1 && keyword != "[" && keyword != "]" && line >> arrow &&
                   arrow == "->") {
            system.rules[keyword[0]] = readWord(line);
        } else {
            line.setstate(std::ios::failbit);
        }
        const std::string where = "line " + std::to_string(number) + ": ";
        if (!line || !(line >> std::ws).eof() || system.depth < 0 || system.depth > 1000) {
            throw std::runtime_error(
                where +
                "expected 'axiom WORD' or 'S -> WORD' with paired brackets, 'angle 90', 'heading "
                "90', 'draw F G', or 'depth N' with N up to 1000");
        }
        if (!given.insert(keyword).second) {
            throw std::runtime_error(where + keyword + " has a line already");
        }
    }
    if (!given.contains("axiom") || !given.contains("angle") || !given.contains("depth")) {
        throw std::runtime_error("expected a line each for the axiom, the angle and the depth");
    }
    return system;
}

}  // namespace lab11::lsystem
