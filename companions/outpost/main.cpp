// The outpost: a desert base by day and night, with shadows, fog, weather and a helicopter.

#include <fmt/format.h>

#include <iostream>

#include "render/program/display_of.hpp"
#include "render/program/flight.hpp"

#include "display.hpp"
#include "model.hpp"

int main(int argc, char** argv) {
    using namespace irg;
    using irg::onToggle;
    using outpost::Polygons;
    constexpr double turnRate = 70;  // degrees a second
    outpost::Model model;
    render::MouseLook mouse;
    std::filesystem::path scene = outpost::defaultScene();
    bool isDone = false;

    const render::Flight flight{
        .fly = [&](const glm::vec3& way, double seconds) { model.fly(way, seconds); },
        .look = [&](const glm::vec2& angles) { model.turn(angles); },
        .down = "shift",
    };
    const std::vector<Binding> bindings = render::withFlightControls(
        flight, mouse,
        {
            whileHeld("q", "turn left, right",
                      [&](double seconds) {
                          model.turn({-turnRate * seconds, 0});
                      }),
            whileHeld("e", "turn left, right",
                      [&](double seconds) {
                          model.turn({turnRate * seconds, 0});
                      }),
            onPress("1", "wireframe", [&] { model.polygons = Polygons::Wireframe; }),
            onPress("2", "solid", [&] { model.polygons = Polygons::Solid; }),
            onPress("3", "faceted", [&] { model.polygons = Polygons::Faceted; }),
            onKey("8", "less fog", [&] { model.addFog(-1); }),
            onKey("9", "more fog", [&] { model.addFog(1); }),
            onPress("n", "day or night", [&] { model.toggleNight(); }),
            onToggle("m", "show or hide the shadow map", model.showsShadowMap),
            onPress("v", "start or stop the camera tour", [&] { model.toggleTour(); }),
            onToggle("c", "collision, on or off", model.collides),
            onToggle("r", "rain, on or off", model.isRaining),
            onPress("g", "gusts of wind, on or off", [&] { model.toggleWind(); }),
            onToggle("p", "shadows from the point light, on or off", model.hasPointShadows),
            onToggle("t", "show or hide the frame time", model.showsFrameTime),
            quitKey("esc", isDone),
        });

    Program program{
        .name = "lab09_outpost",
        .summary = "A desert base by day and night, with shadows, fog, weather and a helicopter.",
        .example = "--do 'key n; key v'",
        .options = {render::sceneOption(scene)},
        .start = [&] { model.setWorld(render::loadWorld(scene, std::cerr)); },
        .bindings = bindings,
        .modes = [&] { return model.modes(); },
        .animate = [&](double seconds) { model.advance(seconds); },
        .holdsPointer = [&] { return mouse.holdsPointer(); },
        .wantsToQuit = [&] { return isDone; },
        .onFrame = [&](FrameUse use) { model.isLive = use == FrameUse::Window; },
    };
    render::DisplayOf<outpost::Display> display(program, model);
    program.annotations = [&, shared = program.annotations] {
        Annotations annotations = shared();
        if (model.showsFrameTime) {
            annotations.notes.push_back(
                {fmt::format("{:.1f} ms to draw a frame, at {:.0f}% size",
                             display->frameMilliseconds(), 100 * display->scale()),
                 Corner::TopRight});
        }
        return annotations;
    };
    return run(program, argc, argv);
}
