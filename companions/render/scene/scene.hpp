// A scene as its JSON file describes it: docs/formats/render-scene.md says what each field means.
// Lengths are in metres and angles in degrees; y is up.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "camera.hpp"
#include "json.hpp"

namespace irg::render {

inline constexpr int sceneVersion = 1;

enum class Period { Day, Night };

struct Light {
    enum class Type { Directional, Point, Spot };
    enum class When { Always, Day, Night };

    Type type = Type::Point;
    std::string name;
    bool isOn = true;
    When when = When::Always;
    bool followsCamera = false;
    glm::vec3 position{0};
    glm::vec3 direction{0, -1, 0};  ///< the way that the light travels
    glm::vec3 color{1};
    glm::vec3 attenuation{1, 0, 0};  ///< constant, linear, quadratic
    std::optional<float> range;
    glm::vec2 cone{20,
                   30};  ///< half-angles: all of the light within the first, none past the second
    float halo = 0;
    bool castsShadows = false;
    std::optional<Box> shadowArea;

    [[nodiscard]] bool shinesIn(Period period) const {
        return isOn && when != (period == Period::Day ? When::Night : When::Day);
    }
};

/// The coefficients of the lighting formula.
struct Material {
    glm::vec3 ambient{0.7F};
    glm::vec3 diffuse{0.7F};
    glm::vec3 specular{0};
    float shininess = 32;
    glm::vec3 emission{0};
    float opacity = 1;  ///< 0 lets all that is behind it through

    bool operator==(const Material&) const = default;
};

/// Textures in place of a model's own. An empty name keeps the model's.
struct MapFiles {
    std::filesystem::path diffuse;
    std::filesystem::path specular;
    std::filesystem::path normal;
    float repeat = 1;

    bool operator==(const MapFiles&) const = default;
};

struct Placement {
    glm::vec3 position{0};
    glm::vec3 rotation{0};  ///< about x, then z, then y
    glm::vec3 scale{1};
};

struct Spin {
    glm::vec3 axis{0, 1, 0};
    float turnsPerSecond = 1;
    std::optional<float> swing;  ///< to each side and back, in place of a whole turn
};

struct Path {
    std::vector<glm::vec3> through;
    float seconds = 30;
    float bank = 0;
};

struct Object {
    enum class Collision { Solid, Ground, None };

    std::filesystem::path model;
    std::string name;
    std::optional<float> fit;  ///< centres the model, and scales its box to this diagonal
    Placement placement;
    std::vector<Placement> instances;  ///< if there are any, `placement` moves them all
    bool isOnGround = false;
    Collision collision = Collision::Solid;
    bool castsShadow = true;
    bool isTwoSided = false;
    float sway = 0;
    std::optional<Material> material;
    float opacity = 1;  ///< multiplies that of each of its materials
    MapFiles maps;
    std::optional<Spin> spin;
    std::optional<Path> path;
    bool followsWind = false;
    std::vector<Light> lights;
    std::vector<Object> parts;
};

struct Environment {
    glm::vec3 background{0};  ///< also the colour of the fog
    std::filesystem::path skybox;
    glm::vec3 ambient{0.2F};
    std::optional<glm::vec3> bounce;  ///< the ambient light from below, if it differs
    float glow = 1;
};

struct Tour {
    struct Stop {
        glm::vec3 position{0};
        glm::vec3 target{0};
    };

    float seconds = 60;
    std::vector<Stop> stops;
};

enum class Shading { Flat, Gouraud, Phong };
enum class Highlights { Phong, BlinnPhong };

struct Scene {
    Camera camera;
    Highlights highlights = Highlights::Phong;
    float lightInShadow = 0;
    float fog = 0;
    glm::vec3 wind{4, 0, 2};
    Period period = Period::Day;
    Environment day;
    std::optional<Environment> night;
    std::vector<Light> lights;
    std::vector<Object> objects;
    std::optional<Tour> tour;
    Json studio;  ///< as it is written; only the studio knows what it means

    [[nodiscard]] const Environment& environment() const {
        return period == Period::Night && night ? *night : day;
    }
};

}  // namespace irg::render
