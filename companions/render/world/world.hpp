// A scene with its files loaded, and with everything in its place at one moment.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "render/asset/library.hpp"
#include "render/scene/loop.hpp"

#include "obstacles.hpp"

namespace irg::render {

/// All copies of one object, or of one part of an object.
struct Group {
    const Object* object = nullptr;
    std::optional<std::size_t> parent;
    std::shared_ptr<const Asset> asset;
    Maps maps;  ///< in place of the asset's
    std::optional<Loop> route;
    bool moves = false;  ///< by itself or with its parent

    std::vector<glm::mat4> placements;  ///< in the parent's frame, before any motion
    std::vector<glm::mat4> frames;  ///< in the world: each placement in each frame of the parent
    glm::mat4 fitting{1};           ///< from the model's own coordinates to a frame

    [[nodiscard]] glm::mat4 modelMatrix(std::size_t copy) const { return frames[copy] * fitting; }
};

/// The faces +x, -x, +y, -y, +z and -z.
using Skybox = std::array<std::shared_ptr<const Texture>, 6>;

class World {
public:
    /// Throws InputError.
    explicit World(Scene description = {});
    // The groups point into the scene, so a world can be moved but not copied.
    World(World&&) = default;
    World& operator=(World&&) = default;

    /// Numbers and lights can be changed freely. After changing a placement or a light, call
    /// place(). Other objects or other files need a new world.
    Scene scene;

    void place();
    /// As place(), after a change to an object's `fit`.
    void refit();
    /// Moves all that moves. Where it is depends on nothing but the time and the wind.
    void setTime(double seconds);
    /// It starts calm.
    void setWind(const glm::vec3& wind);

    [[nodiscard]] double time() const { return time_; }
    [[nodiscard]] const glm::vec3& wind() const { return wind_; }
    /// Changes whenever something may have moved.
    [[nodiscard]] std::uint64_t moment() const { return moment_; }
    /// place() makes new ones, which tells a renderer that what it has kept is out of date.
    [[nodiscard]] std::shared_ptr<const std::vector<Group>> groups() const { return groups_; }
    /// Those that objects carry, in the world's coordinates.
    [[nodiscard]] const std::vector<Light>& carriedLights() const { return carriedLights_; }
    /// Null if the present environment has none.
    [[nodiscard]] std::shared_ptr<const Skybox> skybox() const;
    [[nodiscard]] const Obstacles& ground() const { return ground_; }
    /// All that stands still and is solid, the ground included.
    [[nodiscard]] Obstacles solids() const;
    /// The solid things that move, and are now in or near the box.
    [[nodiscard]] std::optional<Obstacles> movingSolidsAt(const Box& box) const;
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    void load(const Object& object, std::optional<std::size_t> parent, Library& library);
    void placeGroup(Group& group);
    void moveGroup(Group& group) const;

    std::shared_ptr<std::vector<Group>> groups_ = std::make_shared<std::vector<Group>>();
    std::vector<Light> carriedLights_;
    std::shared_ptr<const Skybox> daySky_;
    std::shared_ptr<const Skybox> nightSky_;
    Obstacles ground_;
    double time_ = 0;
    glm::vec3 wind_{0};
    std::uint64_t moment_ = 0;
    std::vector<std::string> warnings_;
};

/// Reads a scene file and all that it names. Throws InputError.
World loadWorld(const std::filesystem::path& file, std::ostream& warnings);

}  // namespace irg::render
