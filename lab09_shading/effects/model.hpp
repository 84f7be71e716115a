// The effects lab's state: a scene, the three switches, and where the eye and the light are.
#pragma once

#include <filesystem>
#include <map>
#include <ostream>
#include <string>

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
    void zoom(int steps);

    [[nodiscard]] const irg::render::World& world() const { return worlds_.at(shown_); }
    [[nodiscard]] std::string modes() const;

private:
    irg::render::Scene& scene() { return worlds_.at(shown_).scene; }

    std::ostream& warnings_;
    std::map<std::filesystem::path, irg::render::World> worlds_;
    std::filesystem::path shown_;
};

}  // namespace effects
