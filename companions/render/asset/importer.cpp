#include "importer.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>

#include "files/file_bytes.hpp"
#include "mesh/obj_statements.hpp"
#include "text/encoding.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

#include "binary_number.hpp"
#include "guarded_import.hpp"
#include "meshes.hpp"
#include "ply_reader.hpp"
#include "stl_reader.hpp"
#include "vertex_attributes.hpp"

namespace irg::render {
namespace {

namespace fs = std::filesystem;

using SharedTexture = std::shared_ptr<const Texture>;

/// The labs read an OBJ model under any name.
bool isObj(std::string_view bytes) {
    try {
        const TextFile head("", std::string(bytes.substr(0, 1 << 20)));
        head.refuseForeignFormats("");
        ObjStatements statements(head.text(), {});
        const std::optional<ObjStatement> first = statements.next();
        if (first && first->kind == ObjStatement::Kind::Vertex) {
            readVertex(first->operands);
            return true;
        }
    } catch (const InputError&) {
        return false;
    }
    return false;
}

/// A failed download, saved under the model's name, is a common mistake.
void refuseDownloads(const std::string& name, std::string_view bytes) {
    const std::string start = toLower(trim(withoutByteOrderMark(bytes.substr(0, 256))));
    for (const char* mark : {"<!doctype html", "<html", "version https://git-lfs"}) {
        if (start.starts_with(mark)) {
            TextFile(name, start).refuseForeignFormats("a model");
        }
    }
}

Imported read(const fs::path& file) {
    const std::string name = file.string();
    const std::string extension = toLower(file.extension().string());
    if (extension == ".obj") {
        return {readTexturedObj(file)};
    }
    const FileBytes content = readFileBytes(file);
    const std::string_view bytes = content.bytes;
    if (bytes.empty()) {
        throw InputError({name}, "the file is empty; expected a model");
    }
    refuseDownloads(name, bytes);
    if (isPly(bytes)) {
        return {readPly(name, bytes)};
    }
    if (isStl(bytes)) {
        return {readStl(name, bytes)};
    }
    if (isObj(bytes)) {
        return {readTexturedObj(TextFile(name, std::string(bytes)), file.parent_path())};
    }
    if (extension == ".ply" || extension == ".stl") {
        return {extension == ".ply" ? readPly(name, bytes) : readStl(name, bytes)};
    }
    // A binary glTF file starts with a mark, its version and its length.
    if (bytes.starts_with("glTF") &&
        (bytes.size() < 12 || binaryNumber<std::uint32_t>(bytes.substr(8)) > bytes.size())) {
        throw InputError({name}, "the file ends early: it is shorter than its header says");
    }
    return importGuarded(file);
}

/// The colours of one picture, with the opacity of another: its fourth channel, or else its grey.
Texture masked(const Texture* colors, const Texture& mask) {
    const Size size = colors != nullptr ? colors->size : mask.size;
    const bool hasAlpha = std::ranges::any_of(mask.texels, [](Texel t) { return t[3] < 255; });
    std::vector<Texel> texels =
        colors != nullptr ? colors->texels : std::vector(mask.texels.size(), Texel{255, 255, 255});
    for (std::size_t i = 0; i < texels.size(); ++i) {
        const std::size_t x = i % size.width * mask.size.width / size.width;
        const std::size_t y = i / size.width * mask.size.height / size.height;
        texels[i][3] = mask.texels[y * mask.size.width + x][hasAlpha ? 3 : 1];
    }
    return {size, std::move(texels)};
}

/// Glass has much that is half clear; a leaf has that only along its rim.
bool isHalfClear(const Texture& texture) {
    const auto count =
        std::ranges::count_if(texture.texels, [](Texel t) { return t[3] > 16 && t[3] < 240; });
    return 4 * count > std::ssize(texture.texels);
}

class Dresser {
public:
    Dresser(const Imported& imported, const fs::path& file, Library& library)
        : imported_(imported), file_(file), library_(library) {}

    void dress(Mesh& mesh, std::uint32_t index) {
        if (index == FaceSurface::none) {
            mesh.material.specular = glm::vec3(0.4F);  // grey, with some shine
            return;
        }
        const MtlMaterial& source = imported_.model.materials[index];
        const Finish finish = imported_.finishes.empty() ? Finish{} : imported_.finishes[index];
        mesh.isOpaque = finish.alpha == Finish::Alpha::IsIgnored;
        mesh.isBlended = finish.alpha == Finish::Alpha::Blends;
        mesh.isTwoSided = finish.isTwoSided;
        addMaps(source, mesh);

        Material& material = mesh.material;
        material.diffuse = color(source.diffuse);
        if (source.diffuseMap && material.diffuse == glm::vec3(0)) {  // the map was to replace it
            material.diffuse = glm::vec3(1);
        }
        material.ambient = material.diffuse;  // exporters disagree too much about this one
        material.specular = color(source.specular);
        material.emission = source.emissionMap ? glm::vec3(0) : color(source.emission);
        material.shininess =
            source.shininess >= 1 ? std::min(source.shininess, 1000.0F) : material.shininess;
        material.opacity = source.opacity >= 0 && source.opacity < 1 ? source.opacity : 1;
    }

private:
    static glm::vec3 color(const glm::vec3& value) {
        return glm::any(glm::isnan(value)) ? glm::vec3(0) : glm::clamp(value, 0.0F, 100.0F);
    }

    void addMaps(const MtlMaterial& source, Mesh& mesh) {
        Maps& maps = mesh.maps;
        maps.diffuse = source.diffuseMap ? library_.orStandIn(load(source.diffuseMap)) : nullptr;
        maps.specular = load(source.specularMap);
        maps.normal = load(source.normalMap);
        // Many exporters file a normal map as a height map. Its blue tint gives it away.
        if (const auto bump = maps.normal ? nullptr : load(source.bumpMap);
            bump && bump->meanColor.b > bump->meanColor.r + 0.2F) {
            maps.normal = bump;
        }
        if (const SharedTexture mask = load(source.opacityMap)) {
            auto& [texture, blends] = masked_[{maps.diffuse, mask}];
            if (!texture) {
                texture = mask == maps.diffuse
                              ? mask
                              : std::make_shared<const Texture>(masked(maps.diffuse.get(), *mask));
                blends = isHalfClear(*texture);
            }
            maps.diffuse = texture;
            mesh.isBlended = blends;
        }
    }

    SharedTexture load(const std::optional<MtlMap>& map) {
        if (!map) {
            return nullptr;
        }
        const std::int64_t inside =
            map->name.starts_with('*') ? parseInteger(map->name.substr(1)).value_or(-1) : -1;
        if (inside < 0 || inside >= std::ssize(imported_.pictures)) {
            return library_.texture(
                map->file.empty() ? map->name : fs::absolute(map->file).string(),
                file_.parent_path());
        }
        const auto [known, isNew] = embedded_.try_emplace(inside);
        try {
            if (isNew) {
                known->second = std::make_shared<const Texture>(
                    decodeTexture(imported_.pictures[inside], file_.string()));
            }
        } catch (const InputError& error) {
            library_.warn(error.what());
        }
        return known->second;
    }

    const Imported& imported_;
    const fs::path& file_;
    Library& library_;
    std::map<std::int64_t, SharedTexture> embedded_;
    std::map<std::pair<SharedTexture, SharedTexture>, std::pair<SharedTexture, bool>> masked_;
};

/// A vertex has one pair of coordinates, so the first map that there is places them all.
void placeMaps(const MtlMaterial& material, Mesh& mesh) {
    for (const auto* map : {&material.diffuseMap, &material.opacityMap, &material.normalMap,
                            &material.bumpMap, &material.specularMap}) {
        if (*map) {
            for (Vertex& vertex : mesh.vertices) {
                vertex.uv = (*map)->offset + (*map)->scale * vertex.uv;
            }
            return;
        }
    }
}

}  // namespace

Asset importModel(const fs::path& file, Library& library) {
    Imported imported = read(file);
    Asset asset;
    const std::vector<MeshSource> sources = makeMeshes(imported.model, file.string(), asset);
    imported.model.body = {};
    for (const std::string& warning : imported.model.warnings) {
        library.warn(warning);
    }
    averageNormals(asset.meshes);
    Dresser dresser(imported, file, library);
    for (std::size_t i = 0; i < sources.size(); ++i) {
        Mesh& mesh = asset.meshes[i];
        dresser.dress(mesh, sources[i].material);
        if (!sources[i].hasUvs) {
            projectTextureCoordinates(mesh, asset.bounds);
        }
        if (sources[i].material != FaceSurface::none) {
            placeMaps(imported.model.materials[sources[i].material], mesh);
        }
        computeTangents(mesh);
    }
    return asset;
}

}  // namespace irg::render
