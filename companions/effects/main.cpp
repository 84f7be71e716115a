// The effects lab: specular highlights, normal mapping and shadow mapping, each on a switch.

#include <iostream>

#include "render/program/display_of.hpp"
#include "render/program/flight.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

irg::Binding onTurning(irg::Button button, std::string help, std::function<void(glm::vec2)> turn) {
    constexpr float degreesPerPixel = 0.3F;
    const auto steps = std::make_shared<irg::render::PointerSteps>();
    return irg::onDrag(button, std::move(help),
                       {.begin = [steps](irg::Pixel at) { steps->stepTo(at, degreesPerPixel); },
                        .move =
                            [steps, turn = std::move(turn)](irg::Pixel at) {
                                if (const glm::vec2 angles = steps->stepTo(at, degreesPerPixel);
                                    angles != glm::vec2(0)) {
                                    turn(angles);
                                }
                            }});
}

}  // namespace

int main(int argc, char** argv) {
    using namespace irg;
    using irg::onToggle;
    effects::Model model(std::cerr);
    std::filesystem::path scene = effects::cubeScene();

    const std::vector<Binding> bindings{
        onPress("1", "the cube", [&] { model.show(effects::cubeScene()); }),
        onPress("2", "the tank and the helicopter", [&] { model.show(effects::vehiclesScene()); }),
        onPress("3", "the scene given with --scene", [&] { model.show(scene); }),
        onToggle("s", "specular highlights, on or off", model.look.hasHighlights),
        onToggle("b", "normal (bump) mapping, on or off", model.look.hasNormalMaps),
        onToggle("h", "shadow mapping, on or off", model.look.hasShadows),
        onTurning(Button::Left, "orbit the eye", [&](glm::vec2 angles) { model.orbitEye(angles); }),
        onTurning(Button::Right, "move the light",
                  [&](glm::vec2 angles) { model.orbitLight(angles); }),
        onWheel("go nearer or further", [&](Pixel, int direction) { model.zoom(direction); }),
        onPress("r", "back to the first view and light", [&] { model.resetView(); }),
    };

    Program program{
        .name = "lab09_effects",
        .summary = "Specular highlights, normal mapping and shadow mapping under a spot light.",
        .example = "--do 'key 2; key b'",
        .options = {render::sceneOption(scene)},
        .start = [&] { model.show(scene); },
        .bindings = bindings,
        .modes = [&] { return model.modes(); },
        .annotations =
            [&] {
                return Annotations{.notes = {{model.switches(), Corner::TopRight}}};
            },
    };
    render::DisplayOf<effects::Display> display(program, model);
    return run(program, argc, argv);
}
