#include "ply_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "mesh/face_cutter.hpp"
#include "mesh/obj_reader.hpp"
#include "text/encoding.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

#include "ply_header.hpp"
#include "ply_records.hpp"

namespace irg::render {
namespace {

/// The places of the properties with one of these sets of names, or nothing.
std::vector<std::size_t> placesOf(const PlyElement& element, bool areLists,
                                  std::initializer_list<std::string_view> choices) {
    for (const std::string_view names : choices) {
        std::vector<std::size_t> places;
        for (const std::string_view name : splitWords(names)) {
            const auto found = std::ranges::find(element.properties, name, &PlyProperty::name);
            if (found != element.properties.end() && found->lengthType.has_value() == areLists) {
                places.push_back(found - element.properties.begin());
            }
        }
        if (places.size() == countWords(names)) {
            return places;
        }
    }
    return {};
}

std::vector<std::size_t> placesOfColor(const PlyElement& element) {
    return placesOf(element, false,
                    {"red green blue", "r g b", "diffuse_red diffuse_green diffuse_blue"});
}

bool hasOneColor(const std::vector<glm::vec3>& colors) {
    return std::ranges::adjacent_find(colors, std::not_equal_to()) == colors.end();
}

class PlyReader {
public:
    explicit PlyReader(const PlyHeader& header) : header_(header), records_(header) {}

    TexturedModel read() {
        for (const PlyElement& element : header_.elements) {
            if (element.name == "vertex" && model_.body.vertexes.empty()) {
                readVertices(element);
            } else if (!element.properties.empty()) {
                readFaces(element);
            }
        }
        if (const std::optional<Location> more = records_.surplus()) {
            warn(*more, "not drawn: the data that go on past the counts in the header");
        }
        for (const Polygon& polygon : polygons_) {
            cut(polygon);
        }
        paintFaces();
        MtlMaterial& white = model_.materials.emplace_back();
        white.diffuse = white.specular = glm::vec3(1);
        if (!header_.textureFile.empty()) {
            white.diffuseMap = {.name = header_.textureFile};
        }
        return std::move(model_);
    }

private:
    /// The faces may come before the vertices, so they are cut last.
    struct Polygon {
        std::size_t firstCorner;
        std::size_t cornerCount;
        std::optional<std::size_t> firstUv;  ///< in cornerUvs_
        std::size_t line;
        std::optional<glm::vec3> color;
    };

    void warn(Location where, std::string_view cause) {
        model_.warnings.emplace_back(InputError(where, cause).what());
    }

    [[nodiscard]] glm::vec3 colorAt(const PlyElement& element,
                                    const std::vector<std::size_t>& places) const {
        return vectorAt(places) /
               (element.properties[places[0]].type <= PlyType::Uint8 ? 255.0 : 1.0);
    }

    /// Many files have an alpha that is 0 or full throughout, and means nothing.
    void noteAlpha(const std::vector<std::size_t>& places) {
        const double alpha = places.empty() ? 0 : vectorAt(places).x;
        if (alpha > 0 && alpha < 255 && alpha != 1 && !std::exchange(hasAlpha_, true)) {
            warn(records_.where(), "not drawn: the colours' alpha");
        }
    }

    /// A colour belongs to a vertex, so each coloured face gets vertices of its own. Scanners'
    /// tools write one colour for all faces beside the vertices' true ones.
    void paintFaces() {
        const bool areVerticesPainted = !hasOneColor(model_.colors);
        if (faceColors_.size() != model_.body.faces.size() ||
            (areVerticesPainted && hasOneColor(faceColors_))) {
            return;
        }
        if (areVerticesPainted) {
            warn({records_.where().file},
                 "not drawn: the vertices' colours, since the faces have their own");
        }
        scaleColors(faceColors_);
        const std::vector<Vertex3D> shared = std::exchange(model_.body.vertexes, {});
        model_.colors.clear();
        for (std::size_t face = 0; face < faceColors_.size(); ++face) {
            for (std::uint32_t& index : model_.body.faces[face].indexes) {
                model_.body.vertexes.push_back(shared[index]);
                index = static_cast<std::uint32_t>(model_.colors.size());
                model_.colors.push_back(faceColors_[face]);
            }
        }
    }

    [[nodiscard]] glm::dvec3 vectorAt(const std::vector<std::size_t>& places) const {
        glm::dvec3 vector{0};
        for (int i = 0; i < std::ssize(places); ++i) {
            vector[i] = values_[places[i]].front();
        }
        return vector;
    }

    void readVertices(const PlyElement& element) {
        const auto position = placesOf(element, false, {"x y z", "x y"});
        const auto normal = placesOf(element, false, {"nx ny nz", "normal_x normal_y normal_z"});
        const auto uv = placesOf(
            element, false, {"u v", "s t", "texture_u texture_v", "texture_s texture_t", "tx ty"});
        const auto color = placesOfColor(element);
        const auto alpha = placesOf(element, false, {"alpha"});
        if (position.empty()) {
            throw InputError({records_.where().file}, "the header gives a vertex no x, y and z");
        }
        for (std::size_t i = 0; i < element.count; ++i) {
            records_.read(element, i, values_);
            model_.body.vertexes.push_back({vectorAt(position)});
            if (!normal.empty()) {
                model_.normals.emplace_back(unitOrZero(vectorAt(normal)));
            }
            if (!uv.empty()) {
                model_.uvs.emplace_back(vectorAt(uv));
            }
            if (!color.empty()) {
                model_.colors.push_back(colorAt(element, color));
                noteAlpha(alpha);
            }
        }
        scaleColors(model_.colors);
        hasVertexUvs_ = !uv.empty();
    }

    /// It also reads past the elements that are not faces.
    void readFaces(const PlyElement& element) {
        const auto corners = placesOf(element, true, {"vertex_indices", "vertex_index"});
        const auto uvs = placesOf(element, true, {"texcoord"});
        const auto color = placesOfColor(element);
        const auto alpha = placesOf(element, false, {"alpha"});
        if (element.name == "edge" && element.count > 0) {
            warn({records_.where().file}, "not drawn: the element 'edge'");
        }
        for (std::size_t i = 0; i < element.count; ++i) {
            records_.read(element, i, values_);
            color_ = color.empty() ? std::nullopt : std::optional(colorAt(element, color));
            noteAlpha(alpha);
            if (!corners.empty() && element.name == "tristrips") {
                addStrips(values_[corners[0]]);
            } else if (!corners.empty() && element.name == "face") {
                add(values_[corners[0]], uvs.empty() ? std::span<double>() : values_[uvs[0]]);
            }
        }
    }

    /// An index of -1 ends a strip.
    void addStrips(std::span<const double> strips) {
        std::size_t length = 0;
        for (std::size_t i = 0; i < strips.size(); ++i) {
            length = strips[i] < 0 ? 0 : length + 1;
            if (length >= 3) {
                const std::size_t swap = 1 - length % 2;
                add(std::array{strips[i - 2 + swap], strips[i - 1 - swap], strips[i]}, {});
            }
        }
    }

    void add(std::span<const double> corners, std::span<const double> uvs) {
        triangles_ += std::max<std::size_t>(corners.size(), 2) - 2;
        if (triangles_ > mostTriangles) {
            throw InputError(
                records_.where(),
                fmt::format("the model is past the limit of {} triangles", mostTriangles));
        }
        polygons_.push_back({corners_.size(), corners.size(), {}, records_.where().line, color_});
        corners_.insert(corners_.end(), corners.begin(), corners.end());
        if (uvs.size() == 2 * corners.size()) {
            polygons_.back().firstUv = cornerUvs_.size();
            for (std::size_t i = 0; i < uvs.size(); i += 2) {
                cornerUvs_.emplace_back(uvs[i], uvs[i + 1]);
            }
        }
    }

    void cut(const Polygon& polygon) {
        const Location where{records_.where().file, polygon.line};
        const std::size_t vertexCount = model_.body.vertexes.size();
        indexes_.clear();
        for (const double index :
             std::span(corners_).subspan(polygon.firstCorner, polygon.cornerCount)) {
            if (!(index >= 0 && index < static_cast<double>(vertexCount))) {  // NaN fails too
                throw InputError(where, fmt::format("a face uses vertex {}, but the file has {}, "
                                                    "counted from 0",
                                                    index, vertexCount));
            }
            indexes_.push_back(static_cast<std::uint32_t>(index));
        }
        for (const auto& triangle : cutter_.cut(indexes_, where)) {
            const auto vertices = cutter_.verticesOf(triangle);
            model_.body.faces.push_back({vertices});
            if (polygon.color) {
                faceColors_.push_back(*polygon.color);
            }
            FaceSurface& surface = model_.surfaces.emplace_back();
            surface.material = 0;
            surface.normals = model_.normals.empty() ? surface.normals : vertices;
            surface.uvs = hasVertexUvs_ ? vertices : surface.uvs;
            for (std::size_t i = 0; i < 3 && polygon.firstUv; ++i) {
                surface.uvs[i] = static_cast<std::uint32_t>(model_.uvs.size());
                model_.uvs.push_back(cornerUvs_[*polygon.firstUv + triangle[i]]);
            }
        }
    }

    const PlyHeader& header_;
    PlyRecords records_;
    TexturedModel model_;
    FaceCutter cutter_{model_.body};
    std::vector<std::vector<double>> values_;
    std::vector<Polygon> polygons_;
    std::vector<double> corners_;
    std::vector<glm::vec2> cornerUvs_;
    std::vector<std::uint32_t> indexes_;
    std::optional<glm::vec3> color_;     ///< of the record in hand
    std::vector<glm::vec3> faceColors_;  ///< for each triangle
    bool hasAlpha_ = false;
    std::size_t triangles_ = 0;
    bool hasVertexUvs_ = false;
};

/// Only the start is asked for its encoding, since binary data can look like UTF-16.
std::optional<std::string> fromUtf16(std::string_view bytes) {
    const Encoding encoding = detectEncoding(bytes.substr(0, 32));
    return encoding == Encoding::Utf8 ? std::nullopt : std::optional(utf16ToUtf8(bytes, encoding));
}

}  // namespace

bool isPly(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 4096);
    const std::string head = toLower(fromUtf16(start).value_or(std::string(start)));
    Lines lines(head, {});
    std::optional<Line> line = lines.next();
    while (line && line->text.starts_with("comment")) {
        line = lines.next();
    }
    return line && takeWord(line->text) == "ply" && head.find("format") != std::string::npos;
}

TexturedModel readPly(const std::string& name, std::string_view bytes) {
    const std::optional<std::string> converted = fromUtf16(bytes);
    const PlyHeader header = readPlyHeader(name, converted ? *converted : bytes);
    return PlyReader(header).read();
}

}  // namespace irg::render
