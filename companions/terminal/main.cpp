// A companion to lab 6: the whole pipeline with no OpenGL, drawn in characters.

#include <iostream>
#include <limits>
#include <utility>

#include "cli/command_line.hpp"
#include "cli/console_input.hpp"
#include "cli/guarded_main.hpp"
#include "events/key_table.hpp"
#include "files/data_path.hpp"
#include "mesh/obj_reader.hpp"
#include "system/program.hpp"
#include "text/encoding.hpp"
#include "text/words.hpp"

#include "animation.hpp"
#include "cell_width.hpp"

namespace {

using namespace irg;

constexpr int mostCells = 1000;

Option inkOption(std::string& ink) {
    return {"--char", "C", "the character of the wireframe (default #)", [&](Values values) {
                const Character first = firstCharacter(values[0].empty() ? "\n" : values[0]);
                if (first.length != values[0].size() || !isPrintable(first) ||
                    terminal::cellsOf(first.code) == 0) {
                    throw UsageError("got " + inQuotes(values[0]) +
                                     "; expected one printable character");
                }
                ink = values[0];
            }};
}

/// The skin takes time to read, so it is left out where no key can call for it.
void load(const std::filesystem::path& file, terminal::Model& model) {
    if (!model.isTextured && !isTerminal(stdout)) {
        model.setBody(readObj(file));
        return;
    }
    TexturedModel loaded = readTexturedObj(file);
    model.setBody(loaded.body);
    model.skin = terminal::Skin(std::move(loaded));
    for (const std::string& warning : model.skin.warnings()) {
        std::cerr << warning << '\n';
    }
}

/// No shell has seen it: a dropped file arrives in quotes, and ~ is still there.
std::filesystem::path typedPath(std::string_view line) {
    return ownOrShipped(expandHome(withoutQuotes(line)), "models");
}

/// Asks until it has a model; false at the end of input.
bool askAndLoad(ConsoleInput& console, const std::filesystem::path& fallback,
                terminal::Model& model) {
    while (const auto line =
               console.ask("OBJ file (Enter for " + fallback.filename().string() + "): ")) {
        try {
            load(line->empty() ? fallback : typedPath(*line), model);
            return true;
        } catch (const InputError& error) {
            std::cerr << error.what() << '\n';
        }
    }
    return false;
}

int runTerminal(const Arguments& arguments) {
    terminal::Model model;
    terminal::Playback playback;
    std::filesystem::path file;
    bool isFileGiven = false;

    const auto quit = [&] { model.wantsToQuit = true; };
    const std::vector<Binding> bindings{
        onKey("c", "cull back faces", [&] { model.culls = !model.culls; }),
        onKey("s", "shade the faces with a depth buffer, or draw the wireframe",
              [&] { model.isShaded = std::exchange(model.isTextured, false) || !model.isShaded; }),
        onToggle("t", "texture the faces, in colour and with smooth normals", model.isTextured),
        onKey("b", "Braille dots, eight to a character",
              [&] { model.usesBraille = !model.usesBraille; }),
        onKey("+", "nearer: move the eye toward the body, and into it",
              [&] { model.moveEye(-0.1); }),
        onKey("-", "farther: move the eye away", [&] { model.moveEye(0.1); }),
        onKey("p", "pause the spin, or go on", [&] { model.isPaused = !model.isPaused; }),
        onKey("q", "quit", quit),
        onKey("esc", "quit", quit),
        onKey("ctrl+c", "quit", quit),
    };

    Option fileArgument = inputFileOption("an OBJ model", "models", "cube.obj", file);
    fileArgument.take = [&, take = fileArgument.take](Values values) {
        take(values);
        isFileGiven = true;
    };
    const Usage usage{
        .name = "lab06_terminal",
        .summary = "A spinning model in the terminal, drawn with no OpenGL.",
        .example = "torus.obj --shaded",
        .options =
            {
                fileArgument,
                sizeOption("COLSxROWS", "the picture's size (default: the terminal's, or 80x24)",
                           mostCells,
                           [&](int columns, int rows) {
                               playback.size = {columns, rows};
                           }),
                inkOption(model.ink),
                integerOption("--frames", "stop after so many (into a pipe, the default is 1)",
                              {0, std::numeric_limits<int>::max()},
                              [&](int frames) { playback.frames = frames; }),
                flagOption("--cull", "start with back faces culled", model.culls),
                flagOption("--shaded", "start with shaded faces", model.isShaded),
                flagOption("--textured", "start with textured faces", model.isTextured),
                flagOption("--braille", "start with Braille dots", model.usesBraille),
            },
        .details = helpOnKeys(keyTable(bindings)),
    };
    if (!readCommandLine(usage, arguments)) {
        return exitDone;
    }

    ConsoleInput console;
    const bool asks = !isFileGiven && console.isTerminal() && irg::isTerminal(stdout);
    if (!asks) {
        load(file, model);
    } else if (!askAndLoad(console, file, model)) {
        return exitDone;
    }
    if (irg::isTerminal(stdout)) {
        terminal::animate(model, bindings, playback);
    } else {
        terminal::printFrames(model, playback);
    }
    return exitDone;
}

}  // namespace

int main(int argc, char** argv) {
    return guardedMain("lab06_terminal", [&] { return runTerminal(argumentsOf(argc, argv)); });
}
