// Lab 6: projections. A wireframe through OpenGL's matrices and through our own.

#include <fmt/format.h>

#include <iostream>
#include <optional>

#include "../demos/demos.hpp"
#include "../fast/large_bodies.hpp"
#include "../model.hpp"
#include "../transformation.hpp"
#include "app/program.hpp"
#include "orbit/body.hpp"
#include "orbit/controls.hpp"

namespace lab06 {
namespace {

constexpr std::array<std::string_view, 5> variantNames{"frustum", "perspective", "own", "ortho",
                                                       "volume"};

/// Each vertex before and after the model's matrix, as in the tables of section 6.2.3.
std::string vertexTable(const Model& model) {
    const irg::Matrix m = model.matrix();
    std::string table;
    for (const irg::Vertex3D& vert : model.body.vertexes) {
        const irg::Vector v(vert.position.x, vert.position.y, vert.position.z);
        table += fmt::format("{} -> {}\n", v.toString(), transformVertex(vert, m).toString());
    }
    return table;
}

std::string modesOf(const Model& model) {
    constexpr std::array placementNames{"whole window", "upper right", "lower left", "centre"};
    return fmt::format("{}, {}", variantNames.at(static_cast<std::size_t>(model.variant)),
                       model.variant == Variant::Volume
                           ? placementNames.at(static_cast<std::size_t>(model.placement))
                           : model.camera.toString());
}

}  // namespace
}  // namespace lab06

int main(int argc, char** argv) {
    using namespace irg;
    using lab06::Placement;
    lab06::Model model;
    std::filesystem::path file;
    std::optional<Engine> engine;
    bool printsVertices = false;
    std::string printedTable;

    const std::vector<Option> options{
        inputFileOption("an OBJ model", "models", "cube.obj", file),
        choiceOption(
            "--variant", "which of the chapter's programs (default frustum)", lab06::variantNames,
            [&](std::size_t chosen) { model.variant = static_cast<lab06::Variant>(chosen); }),
        choiceOption("--engine", "own and ortho: GLM or the lesson (default: by the body's size)",
                     engineNames,
                     [&](std::size_t chosen) { engine = static_cast<Engine>(chosen); }),
        backgroundOption(model.background),
        flagOption("--print-vertices", "print the transformed vertices of each view shown",
                   printsVertices),
    };

    const std::vector<Binding> bindings =
        withOrbitKeys([&](Turn turn) { model.camera.turn(turn); },
                      {
                          onPress("v", "next variant: frustum, perspective, own, ortho, volume",
                                  [&] { model.nextVariant(); }),
                          onPress("1", "volume: the viewport is the whole window",
                                  [&] { model.placement = Placement::Whole; }),
                          onPress("2", "volume: the upper right quarter",
                                  [&] { model.placement = Placement::UpperRight; }),
                          onPress("3", "volume: the lower left quarter",
                                  [&] { model.placement = Placement::LowerLeft; }),
                          onPress("4", "volume: a quarter in the centre",
                                  [&] { model.placement = Placement::Center; }),
                      });

    const auto display = [&] {
        lab06::displayWith(engine, model);
        if (const std::string table = printsVertices ? lab06::vertexTable(model) : "";
            table != printedTable) {
            std::cout << table;
            printedTable = table;
        }
    };

    const Program program{
        .name = "lab06_projection",
        .summary = "Lab 6: a body as a wireframe, projected by OpenGL or by our own matrices.",
        .example = "teddy.obj --variant own --do 'key r 30'",
        .options = options,
        .start = [&] { model.body = loadBody(file); },
        .bindings = bindings,
        .resize = [&](Size size) { model.size = size; },
        .modes = [&] { return lab06::modesOf(model); },
        .display = display,
    };
    return run(lab06::withDemos(program, model), argc, argv);
}
