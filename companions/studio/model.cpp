#include "model.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "files/data_path.hpp"
#include "files/file_bytes.hpp"
#include "files/whole_file.hpp"
#include "render/scene/scene_file.hpp"
#include "text/words.hpp"

namespace studio {

using namespace irg::render;
namespace fs = std::filesystem;

namespace {

constexpr float fittedSize = 2;  ///< the diagonal of a model's box, if the first view holds that
const char* const quickFile = "studio.json";

/// The usual `fit`, or else a smaller one at which a square picture shows every vertex.
float sizeInView(const Asset& asset, const Camera& camera) {
    constexpr float filled = 0.98F;
    const glm::mat4 toClip = camera.toClip(1, {});
    const glm::vec4 center = toClip[3];
    float size = fittedSize;
    for (const Mesh& mesh : asset.meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            // At this size, the vertex is at center + size · arm. In view, ±x and ±y are below w.
            const glm::vec4 arm =
                toClip *
                glm::vec4((vertex.position - asset.bounds.center()) / asset.bounds.diagonal(), 0);
            for (const glm::vec4 side : {glm::vec4(1, 0, 0, -filled),
                                         {-1, 0, 0, -filled},
                                         {0, 1, 0, -filled},
                                         {0, -1, 0, -filled}}) {
                if (glm::dot(side, center + size * arm) > 0) {
                    size = -glm::dot(side, center) / glm::dot(side, arm);
                }
            }
        }
    }
    return size < fittedSize ? 0.94F * size : size;  // with some room around it
}

bool isFlashlight(const Light& light) {
    return light.followsCamera;
}

}  // namespace

fs::path defaultScene() {
    return irg::dataPath("models/stages/studio.json");
}

bool isSceneFile(const fs::path& file) {
    return irg::toLower(file.extension().string()) == ".json";
}

bool isTextureFile(const fs::path& file) {
    constexpr std::array endings{".png", ".jpg", ".jpeg", ".tga", ".bmp", ".ppm", ".gif", ".psd"};
    return std::ranges::count(endings, irg::toLower(file.extension().string())) > 0;
}

void Model::load(Scene scene) {
    world = World(std::move(scene));
    message.clear();
    for (const std::string& warning : world.warnings()) {
        errors_ << warning << '\n';
        message = warning;
    }
}

void Model::openScene(const fs::path& file) {
    const irg::TextFile text = irg::TextFile::read(file);
    Scene scene = readScene(text, file.parent_path());
    const State saved = readState(text, scene);
    load(std::move(scene));
    state = saved;
    startingView_ = world.scene.camera;
}

void Model::open(const fs::path& file, std::size_t object) {
    if (isSceneFile(file)) {
        openScene(file);
        return;
    }
    if (isTextureFile(file)) {
        openTexture(file, object);
        return;
    }
    const bool replaces = world.scene.objects.size() == 1 && world.scene.objects.front().fit;
    const Scene first = readScene(defaultScene());
    Scene scene = replaces ? world.scene : first;
    const Object old = scene.objects.front();
    // Both sides, since the faces of a model from elsewhere may run either way.
    scene.objects = {{.model = fs::absolute(file).lexically_normal(),
                      .fit = fittedSize,
                      .placement = old.placement,
                      .isTwoSided = true,
                      .material = old.material,
                      .opacity = old.opacity,
                      .maps = old.maps}};
    load(std::move(scene));
    world.scene.objects.front().fit = sizeInView(*world.groups()->front().asset, first.camera);
    world.refit();
    startingView_ = replaces ? startingView_ : world.scene.camera;
}

/// Its name tells which map it is.
void Model::openTexture(const fs::path& file, std::size_t object) {
    decodeTexture(irg::readFileBytes(file).bytes, file.string());  // a bad one must change nothing
    if (world.scene.objects.empty()) {
        openScene(defaultScene());
    }
    const std::string name = irg::toLower(file.stem().string());
    const auto says = [&](const char* word) { return name.find(word) != std::string::npos; };
    MapFiles maps = world.scene.objects.at(object).maps;
    (says("normal") ? maps.normal : says("specular") ? maps.specular : maps.diffuse) = file;
    setMaps(object, maps);
}

void Model::setMaps(std::size_t object, const MapFiles& maps) {
    Scene scene = world.scene;
    scene.objects.at(object).maps = maps;
    load(std::move(scene));
    state.stage = Stage::Textured;
}

void Model::save(const fs::path& file) {
    hasLastSaveFailed_ = true;
    if (!isSceneFile(file)) {
        throw irg::FileError(file,
                             "cannot save a scene under this name; expected it to end in .json");
    }
    world.scene.studio = toJson(state);
    writeScene(world.scene, file);
    hasLastSaveFailed_ = false;
    savedFile_ = file;
    message = fmt::format("Saved {}.", file.string());
    console_ << message << '\n';
}

void Model::quickSave() {
    try {
        save(savedFile_.empty() ? irg::unusedPath(quickFile) : savedFile_);
    } catch (const irg::FileError& error) {
        message = error.what();
        throw;
    }
}

void Model::quickLoad() {
    const fs::path file = savedFile_.empty() ? quickFile : savedFile_;
    if (!attempt([&] { openScene(file); })) {
        throw irg::FileError(file, "the saved state was not loaded");
    }
}

bool Model::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        message = error.what();
        errors_ << message << '\n';
        return false;
    }
}

void Model::toggleFlashlight() {
    std::vector<Light>& lights = world.scene.lights;
    if (std::ranges::none_of(lights, isFlashlight)) {
        lights.push_back({.type = Light::Type::Spot,
                          .name = "flashlight",
                          .isOn = false,
                          .followsCamera = true,
                          .cone = {4, 16}});
    }
    bool& isOn = std::ranges::find_if(lights, isFlashlight)->isOn;
    isOn = !isOn;
}

void Model::compareWithNext() {
    std::optional<Shading>& other = state.comparedWith;
    int next = other ? static_cast<int>(*other) + 1 : 0;
    next += next == static_cast<int>(state.shading) ? 1 : 0;
    other = std::cmp_less(next, shadingNames.size()) ? std::optional(static_cast<Shading>(next))
                                                     : std::nullopt;
}

Look Model::lookFor(Shading shading) const {
    const bool isTextured = state.stage == Stage::Textured;
    return {.shading = shading,
            .normals = isTextured ? Normals::OfTheFile : Normals::Averaged,
            .hasTextures = isTextured,
            .hasShadows = showsShadows()};
}

std::string Model::modes() const {
    std::string text = stageNames.at(static_cast<std::size_t>(state.stage));
    if (isLit()) {
        text += fmt::format(", {}", shadingNames.at(static_cast<std::size_t>(state.shading)));
    }
    if (isComparing()) {
        text += fmt::format(" beside {}",
                            shadingNames.at(static_cast<std::size_t>(*state.comparedWith)));
    }
    const auto shines = [](const Light& light) { return isFlashlight(light) && light.isOn; };
    return text + (std::ranges::any_of(world.scene.lights, shines) ? ", flashlight" : "");
}

}  // namespace studio
