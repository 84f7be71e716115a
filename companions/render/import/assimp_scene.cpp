#include "assimp_scene.hpp"

#include <fmt/format.h>
#include <glm/mat4x4.hpp>
#include <glm/matrix.hpp>

#include <algorithm>
#include <span>
#include <stdexcept>

#include "mesh/obj_reader.hpp"

namespace irg::render {
namespace {

constexpr std::uint32_t none = FaceSurface::none;

glm::dvec3 toGlm(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

/// Bare texels get the header of a TGA file, which has them in the same order.
std::string fileOf(const aiTexture& texture) {
    const char* const data = reinterpret_cast<const char*>(texture.pcData);
    if (texture.mHeight == 0) {
        return {data, texture.mWidth};
    }
    std::string file("\0\0\2\0\0\0\0\0\0\0\0\0", 12);
    for (const unsigned pair : {texture.mWidth, texture.mHeight, 0x2820U}) {  // 32 bits, top first
        file += {static_cast<char>(pair), static_cast<char>(pair >> 8)};
    }
    return file.append(data, sizeof(aiTexel) * texture.mWidth * texture.mHeight);
}

std::optional<MtlMap> mapOf(const aiScene& scene, const aiMaterial& source, aiTextureType type) {
    aiString name;
    if (source.GetTexture(type, 0, &name) != aiReturn_SUCCESS) {
        return std::nullopt;
    }
    const std::span inside(scene.mTextures, scene.mNumTextures);
    const auto found = std::ranges::find(inside, scene.GetEmbeddedTexture(name.C_Str()));
    return MtlMap{found == inside.end() ? name.C_Str()
                                        : fmt::format("*{}", found - inside.begin())};
}

glm::vec3 colorOf(const aiMaterial& source, const char* key, unsigned type, unsigned index,
                  float fallback) {
    aiColor3D color(fallback);
    source.Get(key, type, index, color);
    return {color.r, color.g, color.b};
}

Sampler samplerOf(const aiMaterial& source, aiTextureType type) {
    const auto wrap = [&](const char* key, unsigned kind, unsigned index) {
        int mode = aiTextureMapMode_Wrap;
        source.Get(key, kind, index, mode);
        return mode == aiTextureMapMode_Clamp    ? Sampler::Wrap::Clamp
               : mode == aiTextureMapMode_Mirror ? Sampler::Wrap::Mirror
                                                 : Sampler::Wrap::Repeat;
    };
    return {wrap(AI_MATKEY_MAPPINGMODE_U(type, 0)), wrap(AI_MATKEY_MAPPINGMODE_V(type, 0))};
}

void addMaterial(const aiScene& scene, const aiMaterial& source, Imported& imported) {
    MtlMaterial material{.name = source.GetName().C_Str(),
                         .diffuse = colorOf(source, AI_MATKEY_COLOR_DIFFUSE, 0.7F),
                         .specular = colorOf(source, AI_MATKEY_COLOR_SPECULAR, 0),
                         .emission = colorOf(source, AI_MATKEY_COLOR_EMISSIVE, 0),
                         .diffuseMap = mapOf(scene, source, aiTextureType_DIFFUSE),
                         .specularMap = mapOf(scene, source, aiTextureType_SPECULAR),
                         .emissionMap = mapOf(scene, source, aiTextureType_EMISSIVE),
                         .normalMap = mapOf(scene, source, aiTextureType_NORMALS),
                         .bumpMap = mapOf(scene, source, aiTextureType_HEIGHT)};
    source.Get(AI_MATKEY_SHININESS, material.shininess);
    source.Get(AI_MATKEY_OPACITY, material.opacity);

    for (const auto& [type, name] :
         {std::pair(aiTextureType_OPACITY, "opacity maps"),
          {aiTextureType_SHININESS, "shininess maps"},
          {aiTextureType_DISPLACEMENT, "displacement maps"},
          {aiTextureType_LIGHTMAP, "light maps"},
          {aiTextureType_REFLECTION, "reflection maps"},
          {aiTextureType_METALNESS, "metallic-roughness maps"},
          {aiTextureType_DIFFUSE_ROUGHNESS, "metallic-roughness maps"}}) {
        const std::optional<MtlMap> map = mapOf(scene, source, type);
        if (map && (!material.diffuseMap || map->name != material.diffuseMap->name)) {
            imported.notDrawn.emplace_back(name);
        }
    }

    Finish finish{.samplers = {samplerOf(source, aiTextureType_DIFFUSE),
                               samplerOf(source, aiTextureType_SPECULAR),
                               samplerOf(source, aiTextureType_NORMALS),
                               samplerOf(source, aiTextureType_EMISSIVE)}};
    if (aiString mode; source.Get("$mat.gltf.alphaMode", 0, 0, mode) == aiReturn_SUCCESS) {
        source.Get(AI_MATKEY_TWOSIDED, finish.isTwoSided);
        finish.alpha = mode == aiString("OPAQUE") ? Finish::Alpha::IsIgnored : finish.alpha;
        finish.alpha = mode == aiString("BLEND") ? Finish::Alpha::Blends : finish.alpha;
        material.opacity = finish.alpha == Finish::Alpha::Blends ? material.opacity : 1;
    } else if (material.opacity == 0) {  // the older formats disagree about which end is clear
        material.opacity = 1;
    }
    imported.model.materials.push_back(std::move(material));
    imported.finishes.push_back(finish);
}

void addVertices(const aiMesh& mesh, const glm::dmat4& matrix, TexturedModel& model) {
    const glm::dmat3 turn = glm::transpose(glm::inverse(glm::dmat3(matrix)));
    for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
        const aiColor4D color = mesh.HasVertexColors(0) ? mesh.mColors[0][i] : aiColor4D(1);
        model.body.vertexes.push_back({matrix * glm::dvec4(toGlm(mesh.mVertices[i]), 1)});
        model.colors.emplace_back(color.r, color.g, color.b);
        model.normals.emplace_back(mesh.HasNormals() ? unitOrZero(turn * toGlm(mesh.mNormals[i]))
                                                     : glm::dvec3(0));
        model.uvs.emplace_back(mesh.HasTextureCoords(0) ? toGlm(mesh.mTextureCoords[0][i])
                                                        : glm::dvec3(0));
    }
}

void addMesh(const aiMesh& mesh, const glm::dmat4& matrix, TexturedModel& model) {
    const auto first = static_cast<std::uint32_t>(model.body.vertexes.size());
    addVertices(mesh, matrix, model);
    const bool hasMaterial =
        mesh.mMaterialIndex < model.materials.size() &&
        (model.materials[mesh.mMaterialIndex].name != AI_DEFAULT_MATERIAL_NAME ||
         model.materials[mesh.mMaterialIndex].diffuseMap);
    const unsigned mirrored = glm::determinant(matrix) < 0 ? 1 : 0;
    for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
        if (face.mNumIndices == 3) {
            const std::array corners{first + face.mIndices[0], first + face.mIndices[1 + mirrored],
                                     first + face.mIndices[2 - mirrored]};
            model.body.faces.push_back({corners});
            model.surfaces.push_back({mesh.HasTextureCoords(0) ? corners : FaceSurface().uvs,
                                      corners, hasMaterial ? mesh.mMaterialIndex : none});
        }
    }
}

/// Turns the axes that an FBX file names into ours: x to the right, y up and z to the front.
std::optional<glm::dmat3> uprightTurn(const aiScene& scene) {
    const auto axis = [&](const std::string& name) {
        std::int32_t index = -1;
        std::int32_t sign = 1;
        glm::dvec3 way(0);
        if (scene.mMetaData != nullptr && scene.mMetaData->Get(name, index) && index >= 0 &&
            index < 3) {
            scene.mMetaData->Get(name + "Sign", sign);
            way[index] = sign < 0 ? -1 : 1;
        }
        return way;
    };
    const glm::dvec3 up = axis("UpAxis");
    if (up == glm::dvec3(0)) {
        return std::nullopt;
    }
    const glm::dmat3 named(axis("CoordAxis"), up, axis("FrontAxis"));
    const glm::dvec3 right(std::abs(up.x) == 1 ? glm::dvec3(0, -up.x, 0) : glm::dvec3(1, 0, 0));
    return glm::transpose(
        glm::determinant(named) != 0 ? named : glm::dmat3(right, up, glm::cross(right, up)));
}

glm::dmat4 ownMatrixOf(const aiNode& node) {
    glm::dmat4 own{1};
    for (int i = 0; i < 16; ++i) {
        own[i % 4][i / 4] = node.mTransformation[i / 4][i % 4];
    }
    return own;
}

/// Newer versions of Assimp put that turn into the root themselves, with a scale. The scale stays.
glm::dmat4 rootMatrixOf(const aiScene& scene) {
    const glm::dmat4 own = ownMatrixOf(*scene.mRootNode);
    const std::optional<glm::dmat3> turn = uprightTurn(scene);
    const double scale = glm::length(glm::dvec3(own[0]));
    return turn ? glm::dmat4(*turn * (scale > 0 ? scale : 1)) : own;
}

/// Calls `visit` with each mesh and its matrix.
void forEachMesh(const aiScene& scene, const aiNode& node, const glm::dmat4& matrix,
                 const auto& visit) {
    for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
        if (index >= scene.mNumMeshes) {
            throw std::runtime_error("the file is damaged: it places a mesh that it lacks");
        }
        visit(*scene.mMeshes[index], matrix);
    }
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) {
        if (child != nullptr) {
            forEachMesh(scene, *child, matrix * ownMatrixOf(*child), visit);
        }
    }
}

}  // namespace

void checkIndexes(const aiScene& scene) {
    for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
        for (const aiFace& face : std::span(mesh->mFaces, mesh->mNumFaces)) {
            if (std::ranges::any_of(std::span(face.mIndices, face.mNumIndices),
                                    [&](unsigned index) { return index >= mesh->mNumVertices; })) {
                throw std::runtime_error("the file is damaged: a face uses a vertex that it lacks");
            }
        }
    }
}

Imported flatten(const aiScene& scene) {
    Imported imported;
    for (const aiTexture* texture : std::span(scene.mTextures, scene.mNumTextures)) {
        imported.pictures.push_back(fileOf(*texture));
    }
    for (const aiMaterial* material : std::span(scene.mMaterials, scene.mNumMaterials)) {
        addMaterial(scene, *material, imported);
    }
    if (scene.mRootNode == nullptr) {
        return imported;
    }
    std::size_t faces = 0;
    std::size_t vertices = 0;
    const glm::dmat4 root = rootMatrixOf(scene);
    if (scene.HasAnimations()) {
        imported.notDrawn.emplace_back("animations");
    }
    forEachMesh(scene, *scene.mRootNode, root, [&](const aiMesh& mesh, const glm::dmat4&) {
        if ((mesh.mPrimitiveTypes & (aiPrimitiveType_POINT | aiPrimitiveType_LINE)) != 0) {
            imported.notDrawn.emplace_back("points and lines");
        }
        faces += mesh.mNumFaces;
        vertices += mesh.mNumVertices;
    });
    if (faces > mostTriangles || vertices > mostVertices) {
        throw std::runtime_error(
            fmt::format("the model is past the limit of {} triangles and {} vertices",
                        mostTriangles, mostVertices));
    }
    TexturedModel& model = imported.model;
    model.body.vertexes.reserve(vertices);
    model.body.faces.reserve(faces);
    forEachMesh(scene, *scene.mRootNode, root, [&](const aiMesh& mesh, const glm::dmat4& matrix) {
        addMesh(mesh, matrix, model);
    });
    return imported;
}

}  // namespace irg::render
