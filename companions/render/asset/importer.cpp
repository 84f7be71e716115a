#include "importer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <optional>
#include <set>

#include "files/file_bytes.hpp"
#include "mesh/obj_statements.hpp"
#include "text/encoding.hpp"
#include "text/words.hpp"

#include "dresser.hpp"
#include "gltf_reader.hpp"
#include "guarded_import.hpp"
#include "meshes.hpp"
#include "ply_reader.hpp"
#include "stl_reader.hpp"
#include "vertex_attributes.hpp"

namespace irg::render {
namespace {

namespace fs = std::filesystem;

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

Imported readAnyGltf(const fs::path& file, std::string_view bytes) {
    if (std::optional<Imported> own = readGltf(file, bytes)) {
        return std::move(*own);
    }
    Imported imported = importGuarded(file);
    imported.model.warnings.push_back(
        file.string() +
        ": only the plain shapes, colours and maps of this file are drawn; for the "
        "rest, export it as glTF 2 without compression");
    return imported;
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
    if (isGltf(bytes)) {
        return readAnyGltf(file, bytes);
    }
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
    return extension == ".gltf" ? readAnyGltf(file, bytes) : importGuarded(file);
}

/// The sides of sheets become a mesh of their own, so that each can be drawn from its front alone.
void setSidesApart(Asset& asset, const std::vector<bool>& isSide) {
    auto next = isSide.begin();
    for (std::size_t i = 0, count = asset.meshes.size(); i < count; ++i) {
        std::array<std::vector<Triangle>, 2> parts;
        for (const Triangle& triangle : asset.meshes[i].triangles) {
            parts.at(*next++ ? 1 : 0).push_back(triangle);
        }
        asset.meshes[i].hasBacks = parts[0].empty();
        if (!parts[0].empty() && !parts[1].empty()) {
            asset.meshes.push_back(Mesh(asset.meshes[i]));
            asset.meshes[i].triangles = std::move(parts[0]);
            asset.meshes.back().triangles = std::move(parts[1]);
            asset.meshes.back().hasBacks = true;
        }
    }
}

}  // namespace

Asset importModel(const fs::path& file, Library& library) {
    Imported imported = read(file);
    Asset asset;
    const std::vector<MeshSource> sources =
        makeMeshes(imported.model, file.string(), asset, imported.details);
    imported.model.body = {};
    imported.details = std::vector<VertexDetail>();
    for (const std::string& warning : imported.model.warnings) {
        library.warn(warning);
    }
    const std::vector<bool> isSide = averageNormals(asset.meshes);
    Dresser dresser(imported, file, library);
    for (std::size_t i = 0; i < sources.size(); ++i) {
        Mesh& mesh = asset.meshes[i];
        if (!sources[i].hasUvs) {
            projectTextureCoordinates(mesh, asset.bounds);
        }
        dresser.dress(mesh, sources[i].material);
        computeTangents(mesh);
    }
    setSidesApart(asset, isSide);
    if (const std::set names(imported.notDrawn.begin(), imported.notDrawn.end()); !names.empty()) {
        library.warn(fmt::format("{}: not drawn: {}", file.string(), fmt::join(names, ", ")));
    }
    return asset;
}

}  // namespace irg::render
