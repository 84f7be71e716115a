// Lab 11: fractals. Three programs in one, each with a file of its own here.

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "cli/guarded_main.hpp"
#include "questions/question_options.hpp"
#include "questions/question_reader.hpp"
#include "text/words.hpp"

#include "subcommands.hpp"

namespace {

/// A demonstration names its own subcommand, which takes the place of the user's.
irg::Arguments withOneSubcommand(irg::Arguments arguments,
                                 std::span<const irg::Subcommand> subcommands) {
    const auto questions = irg::shippedQuestions("lab11_fractals");
    if (irg::withDemonstration(questions, arguments) != arguments) {
        std::erase_if(arguments, [&](const std::string& word) {
            return std::ranges::count(subcommands, irg::toLower(word), &irg::Subcommand::name) > 0;
        });
    }
    return irg::withDemonstration(questions, arguments);
}

}  // namespace

int main(int argc, char** argv) {
    const std::array<irg::Subcommand, 3> subcommands{{
        {"mandelbrot", "the Mandelbrot set, and Julia sets", lab11::mandelbrot::run},
        {"ifs", "an iterated function system", lab11::ifs::run},
        {"lsystem", "an L-system, drawn by a turtle", lab11::lsystem::run},
    }};
    return irg::guardedMain("lab11_fractals", [&] {
        return irg::runSubcommand("lab11_fractals", subcommands,
                                  withOneSubcommand(irg::argumentsOf(argc, argv), subcommands));
    });
}
