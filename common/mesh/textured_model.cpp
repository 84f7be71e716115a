#include "textured_model.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/vec4.hpp>

#include <algorithm>
#include <map>
#include <set>

#include "text/numbers.hpp"
#include "text/words.hpp"

#include "face_cutter.hpp"
#include "file_search.hpp"
#include "obj_reader.hpp"
#include "obj_statements.hpp"

namespace irg {
namespace {

namespace fs = std::filesystem;

constexpr std::uint32_t none = FaceSurface::none;

/// The materials of all the MTL files that a model names.
class Materials {
public:
    Materials(fs::path folder, std::vector<std::string>& warnings)
        : folder_(std::move(folder)), warnings_(warnings) {}

    /// `names` is one name with spaces in it, or several names.
    void load(std::string_view names, Location where) {
        if (!seen_.emplace(names).second || add(findNamed(names, folder_))) {
            return;
        }
        const std::vector<std::string_view> words = splitWords(withoutComment(names));
        const auto found = std::ranges::count_if(
            words, [&](std::string_view word) { return add(findNamed(word, folder_)); });
        // A model is often renamed together with its MTL file.
        const fs::path namesake = fs::path(where.file).filename().replace_extension(".mtl");
        if (found < std::ssize(words) &&
            (found > 0 || !add(finder_.find(namesake.string(), folder_)))) {
            warn({where, "cannot find the file of materials " + inQuotes(names)});
        }
    }

    MtlMaterial named(std::string_view name, Location where) {
        for (const std::string& key : {std::string(name), looseKey(name)}) {
            if (const auto found = places_.find(key); found != places_.end()) {
                return withFiles(all_[found->second]);
            }
        }
        if (!loaded_.empty() && name != "(null)" && name != "None") {  // Blender's words for none
            warn({where, "no file of materials has " + inQuotes(name)});
        }
        return {.name = std::string(name)};
    }

    std::optional<MtlMaterial> last() {
        return all_.empty() ? std::nullopt : std::optional(withFiles(all_.back()));
    }

private:
    struct Entry {
        MtlMaterial material;
        fs::path folder;
    };

    std::optional<fs::path> findNamed(std::string_view name, const fs::path& folder) {
        const auto found = finder_.find(std::string(name), folder);
        return found ? found
                     : finder_.find(std::string(trim(name.substr(0, name.rfind('#')))), folder);
    }

    /// No name starts with a space, so these keys meet none of the exact ones.
    static std::string looseKey(std::string_view name) {
        return ' ' + toLower(withoutQuotes(withoutComment(name)));
    }

    bool add(const std::optional<fs::path>& file) {
        if (!file || !loaded_.insert(file->lexically_normal()).second) {
            return file.has_value();
        }
        try {
            for (MtlMaterial& material : readMtl(TextFile::read(*file), warnings_)) {
                places_[material.name] = all_.size();
                places_.emplace(looseKey(material.name), all_.size());
                all_.push_back({std::move(material), file->parent_path()});
            }
        } catch (const InputError& error) {
            warn(error);
        }
        return true;
    }

    MtlMaterial withFiles(const Entry& entry) {
        MtlMaterial material = entry.material;
        for (auto* map : {&material.diffuseMap, &material.specularMap, &material.emissionMap,
                          &material.opacityMap, &material.normalMap, &material.bumpMap}) {
            if (*map) {
                const auto found = findNamed((*map)->name, entry.folder);
                (*map)->file = found ? *found : findNamed((*map)->name, folder_).value_or("");
            }
        }
        return material;
    }

    void warn(const InputError& problem) {
        constexpr std::size_t mostWarnings = 20;
        if (warnings_.size() < mostWarnings) {
            warnings_.emplace_back(problem.what());
        }
    }

    fs::path folder_;
    FileFinder finder_;
    std::vector<std::string>& warnings_;
    std::set<std::string> seen_;
    std::set<fs::path> loaded_;
    std::vector<Entry> all_;
    std::map<std::string, std::size_t> places_;
};

/// Goes through a file whose body is known to be sound.
class SurfaceReader {
public:
    SurfaceReader(TexturedModel& model, const TextFile& file, const fs::path& folder)
        : model_(model), file_(file), cutter_(model.body), materials_(folder, model.warnings) {}

    void read() {
        model_.surfaces.reserve(model_.body.faces.size());
        ObjStatements statements(file_.text(), {file_.name(), 1});
        while (const auto statement = statements.nextOfAnyKind()) {
            const Line& operands = statement->operands;
            const std::string key = toLower(statement->keyword);
            if (key == "v") {
                readColor(operands.text);
            } else if (key == "f") {
                readFace(operands);
            } else if (key == "vt") {
                model_.uvs.emplace_back(readVector(operands, 1));
            } else if (key == "vn") {
                model_.normals.emplace_back(unitOrZero(readVector(operands, 3)));
            } else if (key == "mtllib") {
                materials_.load(statements.name(), operands.where);
            } else if (key == "usemtl") {
                name_ = statements.name();
                nameLine_ = operands.where;
                isNewName_ = true;
            } else if (key == "p" || key == "l" || key == "curv" || key == "surf") {
                warnOnce(operands.where, "not drawn: points, lines and free-form shapes");
            }
        }
        finishIndexes();
        finishColors();
        finishMaterials();
    }

private:
    void warnOnce(Location where, std::string_view cause) {
        if (causes_.insert(cause).second) {
            model_.warnings.emplace_back(InputError(where, cause).what());
        }
    }

    glm::dvec3 readVector(const Line& operands, int needed) {
        constexpr double largest = 1e12;
        glm::dvec3 vector{0};
        std::string_view rest = operands.text;
        for (int axis = 0; axis < 3; ++axis) {
            const std::optional<double> number = parseNumber(takeWord(rest));
            if (!number && axis < needed) {
                warnOnce(operands.where,
                         "a normal or a texture coordinate lacks its numbers, and is not used");
                return glm::dvec3(0);
            }
            vector[axis] = std::clamp(number.value_or(0), -largest, largest);
        }
        return vector;
    }

    void readColor(std::string_view operands) {
        ++vertices_;
        if (countWords(operands) < 6) {
            return;
        }
        const std::vector<std::string_view> words = splitWords(operands);
        glm::vec4 extra{1};
        for (int i = 0; i + 3 < std::ssize(words); ++i) {
            extra[i] =
                static_cast<float>(std::clamp(parseNumber(words[i + 3]).value_or(1), 0.0, 1e6));
        }
        extras_.emplace_back(vertices_ - 1, extra);
    }

    /// Takes the next index of a corner such as 7/2/-1. A later line may still bring its item.
    static std::uint32_t takeIndex(std::string_view& corner, std::size_t itemsBefore) {
        const std::size_t slash = corner.find('/');
        corner = slash == std::string_view::npos ? "" : corner.substr(slash + 1);
        const std::string_view word = corner.substr(0, corner.find('/'));
        const std::int64_t index = word.empty() ? 0 : parseInteger(word).value_or(0);
        const std::int64_t place =
            index < 0 ? static_cast<std::int64_t>(itemsBefore) + index : index - 1;
        return place < 0 || place > none ? none : static_cast<std::uint32_t>(place);
    }

    void readFace(const Line& operands) {
        if (isNewName_) {
            const auto [entry, isNew] = used_.try_emplace(name_, used_.size(), nameLine_);
            material_ = static_cast<std::uint32_t>(entry->second.first);
            isNewName_ = false;
        }
        corners_.clear();
        std::string_view rest = operands.text;
        for (auto word = takeWord(rest); !word.empty(); word = takeWord(rest)) {
            const std::uint32_t uv = takeIndex(word, model_.uvs.size());
            corners_.emplace_back(uv, takeIndex(word, model_.normals.size()));
        }
        for (const auto& triangle : cutter_.cut(operands, vertices_)) {
            FaceSurface& surface = model_.surfaces.emplace_back();
            surface.material = material_;
            for (std::size_t i = 0; i < 3; ++i) {
                surface.uvs[i] = corners_[triangle[i]].first;
                surface.normals[i] = corners_[triangle[i]].second;
            }
        }
    }

    void finishIndexes() {
        const auto check = [&](std::array<std::uint32_t, 3>& indexes, std::size_t count) {
            for (std::uint32_t& index : indexes) {
                if (index != none && index >= count) {
                    index = none;
                    warnOnce({file_.name()},
                             "a face uses a normal or a texture coordinate that the file lacks");
                }
            }
        };
        for (FaceSurface& surface : model_.surfaces) {
            check(surface.uvs, model_.uvs.size());
            check(surface.normals, model_.normals.size());
        }
    }

    /// Four numbers are a colour and its opacity, or else a weight of 1 and a colour.
    void finishColors() {
        const bool isWeightFirst =
            std::ranges::all_of(extras_, [](const auto& e) { return e.second[0] == 1; }) &&
            std::ranges::any_of(extras_, [](const auto& e) { return e.second[3] != 1; });
        std::vector<glm::vec3> given;
        given.reserve(extras_.size());
        for (const auto& [vertex, e] : extras_) {
            given.push_back(isWeightFirst ? glm::vec3(e[1], e[2], e[3]) : glm::vec3(e));
        }
        scaleColors(given);
        model_.colors.resize(given.empty() ? 0 : vertices_, glm::vec3(1));
        for (std::size_t i = 0; i < given.size(); ++i) {
            model_.colors[extras_[i].first] = given[i];
        }
    }

    void finishMaterials() {
        std::vector<MtlMaterial>& materials = model_.materials;
        materials.resize(used_.size());
        for (const auto& [name, use] : used_) {
            materials[use.first] = materials_.named(name, use.second);
        }
        if (const auto implied = used_.empty() ? materials_.last() : std::nullopt) {
            materials = {*implied};
            for (FaceSurface& surface : model_.surfaces) {
                surface.material = 0;
            }
        }
        // Nobody saves a model that cannot be seen: its exporter has `d` or `Tr` the wrong way
        // round.
        if (std::ranges::all_of(materials, [](const auto& m) { return m.opacity == 0; })) {
            for (MtlMaterial& material : materials) {
                material.opacity = 1;
            }
        }
    }

    TexturedModel& model_;
    const TextFile& file_;
    FaceCutter cutter_;
    Materials materials_;
    std::size_t vertices_ = 0;
    std::vector<std::pair<std::size_t, glm::vec4>> extras_;  ///< a vertex, and what follows its z
    std::vector<std::pair<std::uint32_t, std::uint32_t>> corners_;  ///< uv and normal
    std::map<std::string, std::pair<std::size_t, Location>> used_;  ///< index and first use
    std::string name_;                                              ///< of the last `usemtl`
    Location nameLine_;
    bool isNewName_ = false;
    std::uint32_t material_ = none;
    std::set<std::string_view> causes_;
};

}  // namespace

TexturedModel readTexturedObj(const TextFile& file, const fs::path& folder) {
    TexturedModel model{.body = readObj(file)};
    SurfaceReader(model, file, folder).read();
    return model;
}

TexturedModel readTexturedObj(const fs::path& path) {
    return readTexturedObj(TextFile::read(path), path.parent_path());
}

void scaleColors(std::vector<glm::vec3>& colors) {
    float most = 0;
    for (const glm::vec3& color : colors) {
        most = std::max({most, color.r, color.g, color.b});
    }
    const float byteOrLess = most < 2 ? 1 : 255;
    for (glm::vec3& color : colors) {
        color = glm::clamp(color / (most > 256 ? 65535 : byteOrLess), 0.0F, 1.0F);
    }
}

}  // namespace irg
