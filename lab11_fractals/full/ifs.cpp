// The fractal of an iterated function system (section 11.2.2).

#include <filesystem>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

#include "../ifs/demos/equal_odds.hpp"
#include "../ifs/demos/frames.hpp"
#include "../ifs/demos/function_colors.hpp"
#include "../ifs/extras/paint.hpp"
#include "../ifs/extras/survey.hpp"
#include "../ifs/extras/viewer.hpp"
#include "../ifs/reader/reader.hpp"
#include "sketch/demo.hpp"

#include "subcommands.hpp"

namespace lab11::ifs {

int run(const irg::Arguments& arguments) {
    using namespace irg;
    Viewer viewer;
    Scene& scene = viewer.scene;
    Painter painter;
    std::filesystem::path file;
    std::string entry;
    bool showsFrames = false;

    const std::vector<Option> options{
        fileOption("FILE", "the system: your own file, or a shipped one (default fern.txt)", file),
        entryOption(entry),
        seedOption(scene.seed),
        integerOption("--points", "instead of the file's pointsNumber", {1, mostPoints},
                      [&](int count) { viewer.pointsNumber = count; }),
        integerOption("--limit", "instead of the file's limit", {1, highestLimit},
                      [&](int limit) { viewer.limit = limit; }),
        flagOption("--fit", "fit the fractal to the window, whatever the file's eta",
                   scene.isFitted),
    };

    const std::vector<Binding> bindings{
        engineKey(scene.engine),
        onPress("n", "next system", [&] { viewer.browse(1); }),
        onPress("p", "previous system", [&] { viewer.browse(-1); }),
        onPress("f", "fit to the window, or place by the file's eta",
                [&] { scene.isFitted = !scene.isFitted; }),
        onKey("+", "one more iteration for each point", [&] { viewer.changeLimit(1); }),
        onKey("=", "one more iteration for each point", [&] { viewer.changeLimit(1); }),
        onKey("-", "one iteration fewer", [&] { viewer.changeLimit(-1); }),
        onPress("c", "colour each point by its last function, and show the table",
                [&] { scene.colorsByFunction = !scene.colorsByFunction; }),
        onPress("w", "show what each function makes of a frame",
                [&] { showsFrames = !showsFrames; }),
        onPress("e", "equal probabilities, or the file's", [&] { toggleEqualOdds(viewer); }),
    };

    const auto resize = [&](Size size) {
        const bool isFirstSize = std::exchange(scene.size, size) == Size{};
        if (isFirstSize && !scene.fitsWindow()) {
            if (const auto warning = checkLanding(scene.system, size)) {
                std::cerr << *warning << '\n';
            }
        }
    };

    const Program program{
        .name = "lab11_fractals ifs",
        .summary = "Lab 11: the fractal of an iterated function system.",
        .example = "sierpinski-carpet.txt --points 2000000",
        .size = manualsWindow,
        .options = withEngineOptions(options, scene.engine, painter),
        .start =
            [&] {
                viewer.open(file, entry);
                report(viewer.gallery.warnings);
            },
        .bindings = bindings,
        .resize = resize,
        .modes =
            [&] {
                return viewer.modes() + engineMode(scene.engine, scene.engine == Engine::Reference);
            },
        .painter = &painter,
        .repaint = repaintOnChange(
            painter, scene.size, [&]() -> const Scene& { return scene; }, paint),
        .onFrame = [&](FrameUse use) { *scene.isWatched = use == FrameUse::Window; },
    };
    const auto sketch = [&] {
        irg::Sketch shown;
        if (scene.colorsByFunction) {
            addTable(shown, scene.system);
        }
        if (showsFrames) {
            addFrames(shown, scene);
        }
        return shown;
    };
    return runWithArguments(withSketch(program, scene.size, sketch), arguments);
}

}  // namespace lab11::ifs
