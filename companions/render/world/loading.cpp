// How a world comes from a scene's description and the files that it names.

#include <fmt/format.h>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>

#include "render/scene/scene_file.hpp"

#include "world.hpp"

namespace irg::render {
namespace {

constexpr double mostCopies = 200'000;
constexpr double mostPlacedTriangles = 20'000'000;

Maps loadMaps(const MapFiles& files, Library& library) {
    const auto load = [&](const std::filesystem::path& file) {
        return file.empty() ? nullptr : library.texture(file.string(), file.parent_path());
    };
    return {files.diffuse.empty() ? nullptr : library.orStandIn(load(files.diffuse)),
            load(files.specular), load(files.normal)};
}

std::shared_ptr<const Skybox> loadSkybox(const std::filesystem::path& folder, Library& library) {
    if (folder.empty()) {
        return nullptr;
    }
    Skybox faces;
    const std::array names{"px.png", "nx.png", "py.png", "ny.png", "pz.png", "nz.png"};
    for (std::size_t i = 0; i < faces.size(); ++i) {
        faces[i] = library.texture(names[i], folder);
        if (!faces[i]) {
            return nullptr;
        }
        if (const int side = faces[0]->size.width; faces[i]->size != Size{side, side}) {
            library.warn(folder.string() +
                         ": the sky is left out; expected six squares of one size");
            return nullptr;
        }
    }
    return std::make_shared<const Skybox>(faces);
}

glm::mat4 fittingOf(const Object& object, const Asset& asset) {
    const Box& box = asset.bounds;
    if (object.fit) {
        return glm::translate(glm::scale(glm::mat4(1), glm::vec3(*object.fit / box.diagonal())),
                              -box.center());
    }
    // Products of three coordinates must still fit in a float.
    if (glm::length(asset.origin) + asset.unit > 1e12 || asset.unit < 1e-12) {
        throw InputError({object.model.string()},
                         "the model is too large or too small to place as it is; give it a 'fit'");
    }
    return glm::scale(glm::translate(glm::dmat4(1), asset.origin), glm::dvec3(asset.unit));
}

/// Counts first, since parts of parts multiply.
void requireModestSize(const std::vector<Group>& groups) {
    std::vector<double> copies;
    double allCopies = 0;
    double triangles = 0;
    for (const Group& group : groups) {
        copies.push_back((group.parent ? copies[*group.parent] : 1) *
                         std::max(1.0, static_cast<double>(group.object->instances.size())));
        allCopies += copies.back() * static_cast<double>(1 + group.object->lights.size());
        triangles += copies.back() * static_cast<double>(group.asset->triangleCount);
        if (allCopies > mostCopies || triangles > mostPlacedTriangles) {
            throw InputError({group.object->model.string()},
                             fmt::format("with this model the scene passes the limit of {:.0f} "
                                         "copies and lights, or of {:.0f} triangles",
                                         mostCopies, mostPlacedTriangles));
        }
    }
}

}  // namespace

World::World(Scene description) : scene(std::move(description)) {
    Library library;
    for (const Object& object : scene.objects) {
        load(object, std::nullopt, library);
    }
    requireModestSize(*groups_);
    daySky_ = loadSkybox(scene.day.skybox, library);
    nightSky_ = scene.night ? loadSkybox(scene.night->skybox, library) : daySky_;
    warnings_ = library.warnings();
    place();
}

void World::load(const Object& object, std::optional<std::size_t> parent, Library& library) {
    Group group{&object, parent, library.model(object.model), loadMaps(object.maps, library)};
    group.moves =
        object.spin || object.path || object.followsWind || (parent && groups_->at(*parent).moves);
    if (object.path) {
        group.route.emplace(object.path->through);
    }
    group.fitting = fittingOf(object, *group.asset);
    const std::size_t index = groups_->size();
    groups_->push_back(std::move(group));
    for (const Object& part : object.parts) {
        load(part, index, library);
    }
}

void World::refit() {
    for (Group& group : *groups_) {
        group.fitting = fittingOf(*group.object, *group.asset);
    }
    place();
}

World loadWorld(const std::filesystem::path& file, std::ostream& warnings) {
    World world(readScene(file));
    for (const std::string& warning : world.warnings()) {
        warnings << warning << '\n';
    }
    return world;
}

}  // namespace irg::render
