// The studio's state. Saving the scene saves all of it.
#pragma once

#include <array>
#include <filesystem>
#include <functional>
#include <ostream>
#include <string>

#include "render/scene/look.hpp"
#include "render/world/world.hpp"

#include "state.hpp"

namespace studio {

inline constexpr std::array stageNames{
    "vertices",    "triangles",        "filled", "filled with edges",
    "all normals", "averaged normals", "shaded", "textured"};
inline constexpr std::array shadingNames{"flat", "Gouraud", "Phong"};

struct Preset {
    const char* name;
    irg::render::Material material;
};

/// From Kilgard's well-known table of OpenGL materials, whose shininess is a share of 128.
inline const std::array<Preset, 3> presets{{
    {"Emerald",
     {{0.0215, 0.1745, 0.0215}, {0.07568, 0.61424, 0.07568}, {0.633, 0.727811, 0.633}, 0.6F * 128}},
    {"Gold",
     {{0.24725, 0.1995, 0.0745},
      {0.75164, 0.60648, 0.22648},
      {0.628281, 0.555802, 0.366065},
      0.4F * 128}},
    {"Ruby",
     {{0.1745, 0.01175, 0.01175},
      {0.61424, 0.04136, 0.04136},
      {0.727811, 0.626959, 0.626959},
      0.6F * 128}},
}};

std::filesystem::path defaultScene();
bool isSceneFile(const std::filesystem::path& file);
bool isTextureFile(const std::filesystem::path& file);

class Model {
public:
    Model(std::ostream& console, std::ostream& errors) : console_(console), errors_(errors) {}

    irg::render::World world;
    State state;
    /// About the last file that was read or written.
    std::string message;
    /// The picture's width in the panels' own units, which are larger on a fine screen.
    double widthInPanels = 1;

    // These four throw InputError or FileError, and then change nothing.
    void openScene(const std::filesystem::path& file);
    /// A scene, a model, or a texture for the object. A model that replaces a lone model changes
    /// nothing else, so that the two can be compared.
    void open(const std::filesystem::path& file, std::size_t object = 0);
    void setMaps(std::size_t object, const irg::render::MapFiles& maps);
    void save(const std::filesystem::path& file);

    /// To the file last saved; the first time, to a new studio.json. Throws FileError, which
    /// the shell treats as it does a failed screenshot: it ends a script, but not a window.
    void quickSave();
    /// From the file last saved, or from studio.json. Throws FileError likewise.
    void quickLoad();

    /// Turns a failure into a message, for when the window is open and should stay so.
    /// Returns whether the action succeeded.
    bool attempt(const std::function<void()>& action);
    [[nodiscard]] bool hasLastSaveFailed() const { return hasLastSaveFailed_; }

    /// Adds one to a scene that has none.
    void toggleFlashlight();
    /// Through the methods, and then off.
    void compareWithNext();
    void resetView() { world.scene.camera = startingView_; }

    [[nodiscard]] bool isLit() const { return state.stage >= Stage::Shaded; }
    [[nodiscard]] bool isComparing() const { return isLit() && state.comparedWith; }
    [[nodiscard]] bool showsShadows() const {
        return state.stage == Stage::Textured || state.hasShadowsWhenShaded;
    }
    [[nodiscard]] irg::render::Look lookFor(Shading shading) const;
    [[nodiscard]] std::string modes() const;

private:
    void openTexture(const std::filesystem::path& file, std::size_t object);
    void load(irg::render::Scene scene);

    std::ostream& console_;
    std::ostream& errors_;
    irg::render::Camera startingView_;
    std::filesystem::path savedFile_;
    bool hasLastSaveFailed_ = false;
};

}  // namespace studio
