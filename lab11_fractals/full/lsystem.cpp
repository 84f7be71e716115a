// The fractal of an L-system (section 11.2.3).

#include <filesystem>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

#include "../lsystem/demos/generations.hpp"
#include "../lsystem/demos/turtle_walk.hpp"
#include "../lsystem/extras/paint.hpp"
#include "../lsystem/extras/viewer.hpp"
#include "../lsystem/reader/reader.hpp"
#include "sketch/demo.hpp"

#include "subcommands.hpp"

namespace lab11::lsystem {

int run(const irg::Arguments& arguments) {
    using namespace irg;
    Viewer viewer;
    Scene& scene = viewer.scene;
    TurtleWalk walk;
    Painter painter;
    std::filesystem::path file;
    std::string entry;
    std::optional<int> depth;

    const std::vector<Option> options{
        fileOption("FILE", "the system: your own file, or a shipped one (default plant-1.txt)",
                   file),
        integerOption("--depth", "instead of the file's depth", {0, greatestDepth},
                      [&](int chosen) { depth = chosen; }),
        entryOption(entry),
        seedOption(viewer.seed),
    };

    const auto changeDepth = [&](int step) {
        if (const auto refusal = viewer.changeDepth(step)) {
            std::cout << "The depth stays: " << *refusal << "." << std::endl;
        }
    };
    const auto browse = [&](int step) {
        viewer.browse(step);
        report(viewer.gallery.warnings);
    };
    const std::vector<Binding> bindings{
        onPress("1", "the four branching plants", [&] { viewer.choose(0); }),
        onPress("2", "the four branching plants", [&] { viewer.choose(1); }),
        onPress("3", "the four branching plants", [&] { viewer.choose(2); }),
        onPress("4", "the four branching plants", [&] { viewer.choose(3); }),
        engineKey(scene.engine),
        onPress("n", "next system", [&] { browse(1); }),
        onPress("p", "previous system", [&] { browse(-1); }),
        onKey("+", "next generation", [&] { changeDepth(1); }),
        onKey("=", "next generation", [&] { changeDepth(1); }),
        onKey("-", "previous generation", [&] { changeDepth(-1); }),
        onPress("g", "show the generations side by side",
                [&] { viewer.toggle(Demo::Generations); }),
        onPress("t", "show the turtle and its stack",
                [&] {
                    viewer.toggle(Demo::Turtle);
                    walk = {};
                }),
        onKey("space", "the turtle reads the next symbol", [&] { walk.step(scene, 1); }),
        onKey("backspace", "the turtle goes back a symbol", [&] { walk.step(scene, -1); }),
    };

    const Program program{
        .name = "lab11_fractals lsystem",
        .summary = "Lab 11: an L-system, drawn by a turtle.",
        .example = "dragon.txt --depth 14",
        .options = withEngineOptions(options, scene.engine, painter),
        .start =
            [&] {
                viewer.open(file, depth, entry);
                report(viewer.gallery.warnings);
            },
        .bindings = bindings,
        .resize = [&](Size size) { scene.size = size; },
        .modes = [&] { return viewer.modes() + engineMode(scene.engine, scene.isDrawnByLesson()); },
        .painter = &painter,
        .isBeyondTheLesson =
            [&] { return scene.engine == Engine::Reference && !scene.isDrawnByLesson(); },
        .repaint = repaintOnChange(
            painter, scene.size, [&]() -> const Scene& { return scene; }, paint),
    };
    const auto sketch = [&] {
        Sketch shown;
        if (scene.demo == Demo::Generations) {
            shown = captionsOfGenerations(scene);
        } else if (scene.demo == Demo::Turtle) {
            shown = walk.sketch(scene);
        }
        if (scene.engine == Engine::Reference && !scene.isDrawnByLesson()) {
            shown.note(scene.system.isPlain()
                           ? "This word is too long for the lesson,\nso the fast engine draws it."
                           : "This system goes beyond the lesson,\nso the fast engine draws it.",
                       Corner::TopRight);
        }
        return shown;
    };
    return runWithArguments(withSketch(program, scene.size, sketch), arguments);
}

}  // namespace lab11::lsystem
