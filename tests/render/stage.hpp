// Small scenes for the tests of the renderer and of its three programs.
#pragma once

#include <string>
#include <vector>

#include "support/programs.hpp"

namespace irg::test {

/// A square from -1 to 1 in the plane y = 0 that faces up. Its u grows with x, and its v with -z.
inline const std::string squareObj =
    "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
    "f 1/1 2/2 3/3\nf 1/1 3/3 4/4\n";

/// Writes a scene with these members, beside square.obj, and returns its path.
inline std::string writeStage(const ScratchFolder& folder, const std::string& members) {
    folder.write("square.obj", squareObj);
    return folder.write("stage.json", R"({"version": 1, )" + members + "}");
}

/// The picture at the start, and then after each of the steps, all from one run.
inline std::vector<Image> picturesAlong(const Command& command,
                                        const std::vector<std::string>& steps) {
    const ScratchFolder folder;
    const auto file = [&](std::size_t i) { return folder / (std::to_string(i) + ".ppm"); };
    std::string events;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        events += "shot " + file(i) + "\n" + steps[i] + "\n";
    }
    const Image last = pictureOf(command, events);
    std::vector<Image> pictures;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        pictures.push_back(readPpm(file(i)));
    }
    pictures.push_back(last);
    return pictures;
}

}  // namespace irg::test
