// The effects lab's state: a scene, the three switches, and where the eye and the light are.
#pragma once

#include <filesystem>
#include <map>
#include <ostream>
#include <string>
#include <vector>

#include "render/scene/look.hpp"
#include "render/world/world.hpp"

namespace effects {

std::filesystem::path cubeScene();
std::filesystem::path vehiclesScene();

class Model {
public:
    explicit Model(std::ostream& warnings) : warnings_(warnings) {}

    irg::render::Look look;

    /// A scene that was shown before comes back as it was left. Throws InputError.
    void show(const std::filesystem::path& scene);

    // `angles` are those of the pointer's step, to the right and up.
    void orbitEye(const glm::vec2& angles);
    /// Moves the scene's first light, which keeps pointing at the same place.
    void orbitLight(const glm::vec2& angles);
    /// No further out than where the fog takes half of the light.
    void zoom(int steps);
    /// Puts the eye and the light back where the scene's file has them.
    void resetView();

    [[nodiscard]] const irg::render::World& world() const { return stages_.at(shown_).world; }
    [[nodiscard]] std::string modes() const;
    /// A line for each switch, with its key and its state.
    [[nodiscard]] std::string switches() const;

private:
    struct Stage {
        irg::render::World world;
        irg::render::Camera firstCamera = world.scene.camera;
        std::vector<irg::render::Light> firstLights = world.scene.lights;
    };

    irg::render::Scene& scene() { return stages_.at(shown_).world.scene; }

    std::ostream& warnings_;
    std::map<std::filesystem::path, Stage> stages_;
    std::filesystem::path shown_;
};

}  // namespace effects
