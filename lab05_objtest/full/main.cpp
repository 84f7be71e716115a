// Lab 5: 3D bodies. Reads an OBJ file, tests points against the body, and normalises it.

#include <fmt/format.h>

#include <array>
#include <iostream>
#include <sstream>
#include <string_view>

#include "../demos/demos.hpp"
#include "../model.hpp"
#include "cli/command_line.hpp"
#include "cli/console_input.hpp"
#include "cli/guarded_main.hpp"
#include "mesh/obj_reader.hpp"
#include "mesh/plain_reader.hpp"
#include "text/numbers.hpp"
#include "text/typed_numbers.hpp"
#include "text/words.hpp"

namespace {

using namespace irg;

glm::dvec3 readPoint(const Line& line) {
    constexpr std::string_view expected = "expected a point 'x y z', 'normiraj' or 'quit'";
    if (line.text.find_first_of("0123456789") == std::string_view::npos) {
        line.fail(fmt::format("unknown command {}; {}", inQuotes(line.text), expected));
    }
    const std::vector<double> numbers = readTypedNumbers(line);
    if (numbers.size() != 3) {
        line.fail(fmt::format("got {} numbers; {}", numbers.size(), expected));
    }
    return {numbers[0], numbers[1], numbers[2]};
}

/// The same lines with plain spaces, line ends and numbers, which is all that the lesson reads.
TextFile tidied(const TextFile& file) {
    std::string text;
    std::size_t lineNumber = 1;
    Lines lines = file.lines("an OBJ model");
    while (const auto line = lines.next()) {
        text.append(line->where.line - lineNumber, '\n');
        lineNumber = line->where.line;
        for (const std::string_view word : splitWords(line->text)) {
            text += plainSpelling(word) + ' ';
        }
    }
    return {file.name(), text};
}

/// A bad line is reported and skipped. It sets the exit status unless somebody saw it happen.
int obeyConsole(const lab05::Model& model, const lab05::Demos& demos, ConsoleInput console) {
    int status = exitDone;
    while (const auto line = console.next("x y z, normiraj or quit> ")) {
        try {
            const std::string command = toLower(line->text);
            if (command == "quit") {
                break;
            }
            if (command == "normiraj" || command == "normalize") {
                std::cout << model.normalizedObj();
            } else {
                const glm::dvec3 p = readPoint(*line);
                std::cout << fmt::format("({}, {}, {}): {}", p.x, p.y, p.z,
                                         demos.verdict(p, model));
            }
        } catch (const InputError& error) {
            std::cerr << error.what() << '\n';
            status = console.isTerminal() ? exitDone : exitBadInput;
        }
    }
    return status;
}

int runLab(const Arguments& arguments) {
    std::filesystem::path file;
    constexpr std::array<std::string_view, 2> readers{"fast", "plain"};
    bool readsPlainly = false;
    lab05::Demos demos;
    const Usage usage{
        .name = "lab05_objtest",
        .summary = "Lab 5: test points against a body from an OBJ file, and normalise it.",
        .example = "sphere.obj",
        .options = demos.withOptions(
            {inputFileOption("an OBJ model", "models", "cube.obj", file),
             choiceOption("--reader", "fast (default) for any OBJ file, plain for the lesson's own",
                          readers, [&](std::size_t chosen) { readsPlainly = chosen == 1; })}),
        .details =
            "Each line of input is one of:\n"
            "  x y z               is the point inside, on the surface or outside?\n"
            "  normiraj            print a normalised copy as OBJ (also: normalize)\n"
            "  quit                stop, as the end of input does\n",
    };
    if (!readCommandLine(usage, withDemonstration(demos.questions, arguments)) ||
        demos.answer(std::cout)) {
        return exitDone;
    }
    const lab05::Model model{readsPlainly ? lab05::readPlainObj(tidied(TextFile::read(file)))
                                          : readObj(file)};
    if (const auto warning = demos.warning(model)) {
        std::cerr << file.filename().string() << ": warning: " << *warning << '\n';
    }
    std::istringstream given(demos.input.value_or(""));
    return obeyConsole(model, demos, demos.input ? ConsoleInput(given) : ConsoleInput());
}

}  // namespace

int main(int argc, char** argv) {
    return guardedMain("lab05_objtest", [&] { return runLab(argumentsOf(argc, argv)); });
}
