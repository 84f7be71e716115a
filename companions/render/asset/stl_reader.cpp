#include "stl_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "mesh/face_cutter.hpp"
#include "mesh/obj_reader.hpp"
#include "text/encoding.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

#include "binary_number.hpp"

namespace irg::render {
namespace {

constexpr std::size_t titleSize = 80;
constexpr std::size_t headerSize = 84;  ///< the title, and the count of triangles
constexpr std::size_t facetSize = 50;   ///< a normal, three vertices and a colour

std::size_t declaredCount(std::string_view bytes) {
    return binaryNumber<std::uint32_t>(bytes.substr(titleSize));
}

bool hasExactLength(std::string_view bytes) {
    return bytes.size() >= headerSize &&
           bytes.size() == headerSize + facetSize * declaredCount(bytes);
}

/// The title of a binary file may start with "solid" too, but control bytes follow it.
bool isText(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 8192);
    const Encoding encoding = detectEncoding(start);
    std::string head = toLower(encoding == Encoding::Utf8 ? start : utf16ToUtf8(start, encoding));
    const auto isControl = [](unsigned char byte) { return byte < '\t'; };
    const auto control = std::ranges::find_if(head, isControl);
    const bool isAllText = control == head.end();
    head.erase(control, head.end());
    const auto has = [&](std::string_view word) { return head.find(word) != std::string::npos; };
    return encoding != Encoding::Utf32 && !hasExactLength(bytes) &&
           (has("solid") || has("facet")) && (isAllText || has("endloop") || has("endfacet"));
}

void addFacet(TexturedModel& model, std::array<std::uint32_t, 3> corners) {
    const auto normal = static_cast<std::uint32_t>(model.normals.size() - 1);
    model.body.faces.push_back({corners});
    model.surfaces.push_back({.normals = {normal, normal, normal}});
}

glm::dvec3 vectorAt(std::string_view bytes, std::size_t index) {
    const auto at = [&](std::size_t i) { return binaryNumber<float>(bytes.substr(4 * i)); };
    return {at(3 * index), at(3 * index + 1), at(3 * index + 2)};
}

/// Five bits for each of three colours, if the top bit is set. A file from Materialise, whose title
/// gives a colour for the other facets, has them in the opposite order.
void readColors(std::string_view bytes, TexturedModel& model) {
    const std::size_t mark = bytes.substr(0, titleSize - 4).find("COLOR=");
    glm::vec3 plain(0.6F);
    for (int i = 0; i < 3 && mark != std::string_view::npos; ++i) {
        plain[i] = static_cast<float>(static_cast<std::uint8_t>(bytes[mark + 6 + i])) / 255;
    }
    for (std::size_t i = 0; i < model.body.faces.size(); ++i) {
        const auto bits =
            binaryNumber<std::uint16_t>(bytes.substr(headerSize + facetSize * (i + 1) - 2));
        if (bits >= 0x8000) {
            const glm::vec3 c = glm::vec3(bits >> 10 & 31, bits >> 5 & 31, bits & 31) / 31.0F;
            model.colors.resize(model.body.vertexes.size(), plain);
            std::fill_n(&model.colors[3 * i], 3,
                        mark == std::string_view::npos ? c : glm::vec3(c.b, c.g, c.r));
        }
    }
}

TexturedModel readBinary(const std::string& name, std::string_view bytes) {
    if (bytes.size() < headerSize) {
        throw InputError({name}, "the file ends early, within the 84 bytes of an STL header");
    }
    const std::size_t present = (bytes.size() - headerSize) / facetSize;
    // A program that writes to a pipe cannot go back to fill in the count.
    const std::size_t count = declaredCount(bytes) == 0 ? present : declaredCount(bytes);
    if (count > mostTriangles) {
        throw InputError({name}, fmt::format("the file declares {} triangles, past the limit of {}",
                                             count, mostTriangles));
    }
    if (count > present) {
        throw InputError({name}, fmt::format("the file ends early, after {} of its {} triangles",
                                             present, count));
    }
    TexturedModel model;
    model.body.vertexes.reserve(3 * count);
    model.body.faces.reserve(count);
    for (std::uint32_t i = 0; i < count; ++i) {
        const std::string_view facet = bytes.substr(headerSize + facetSize * i);
        model.normals.emplace_back(unitOrZero(vectorAt(facet, 0)));
        for (std::size_t corner = 1; corner <= 3; ++corner) {
            model.body.vertexes.push_back({vectorAt(facet, corner)});
        }
        addFacet(model, {3 * i, 3 * i + 1, 3 * i + 2});
    }
    readColors(bytes, model);
    return model;
}

class TextReader {
public:
    explicit TextReader(const TextFile& file) : lines_(file.text(), {file.name(), 1}) {}

    TexturedModel read() {
        while (advance()) {
            obey(toLower(takeWord(line_.text)));
        }
        if (isInFacet_) {
            line_.fail("the file ends early, within a facet");
        }
        if (isInSolid_) {
            model_.warnings.emplace_back(
                InputError(line_.where, "the file ends early: it has no 'endsolid'").what());
        }
        return std::move(model_);
    }

private:
    /// To the next word, on whichever line.
    bool advance() {
        if (std::string_view rest = line_.text; takeWord(rest).empty()) {
            line_.text = {};
            line_ = lines_.next().value_or(line_);
        }
        return !line_.text.empty();
    }

    void obey(const std::string& word) {
        if (word == "solid" || word == "endsolid") {
            endFacet();
            isInSolid_ = word == "solid";
            const std::size_t facet = toLower(line_.text.substr(0, 256)).find("facet normal");
            line_.text.remove_prefix(std::min(facet, line_.text.size()));  // the solid's name
        } else if (word == "facet") {
            endFacet();
            isInFacet_ = true;
        } else if (word == "normal") {
            readNormal();
        } else if (word == "vertex") {
            readVertex();
        } else if (word == "endloop" || word == "endfacet") {
            endFacet();
        } else if (word != "outer" && word != "loop") {
            line_.text = {};  // a comment, a colour or spare bytes
        }
    }

    /// That of a facet with no area is often not a number.
    void readNormal() {
        for (int axis = 0; axis < 3; ++axis) {
            normal_[axis] = parseNumber(takeWord(line_.text)).value_or(0);
        }
    }

    void readVertex() {
        isInFacet_ = true;
        glm::dvec3 position{0};
        for (int axis = 0; axis < 3; ++axis) {
            if (!advance()) {
                return;
            }
            position[axis] = readNumber(takeWord(line_.text), line_.where, "a vertex's coordinate");
        }
        corners_.push_back(static_cast<std::uint32_t>(model_.body.vertexes.size()));
        model_.body.vertexes.push_back({position});
    }

    void endFacet() {
        if (!isInFacet_) {
            return;
        }
        if (corners_.size() < 3) {
            line_.fail(fmt::format("the facet has {} vertices; expected 3", corners_.size()));
        }
        model_.normals.emplace_back(unitOrZero(normal_));
        for (const auto& triangle : cutter_.cut(corners_, line_.where)) {
            addFacet(model_, cutter_.verticesOf(triangle));
        }
        if (model_.body.faces.size() > mostTriangles) {
            line_.fail(fmt::format("the model is past the limit of {} triangles", mostTriangles));
        }
        corners_.clear();
        normal_ = glm::dvec3(0);
        isInFacet_ = false;
    }

    Lines lines_;
    Line line_;
    TexturedModel model_;
    FaceCutter cutter_{model_.body};
    std::vector<std::uint32_t> corners_;
    glm::dvec3 normal_{0};
    bool isInSolid_ = false;
    bool isInFacet_ = false;
};

}  // namespace

bool isStl(std::string_view bytes) {
    if (hasExactLength(bytes) || !isText(bytes)) {
        return hasExactLength(bytes);
    }
    const TextFile head("", std::string(bytes.substr(0, 8192)));
    const std::optional<Line> first = Lines(head.text(), {}).next();
    return first && toLower(first->text).starts_with("solid");
}

TexturedModel readStl(const std::string& name, std::string_view bytes) {
    if (!isText(bytes)) {
        return readBinary(name, bytes);
    }
    const TextFile file(name, std::string(bytes));
    return TextReader(file).read();
}

}  // namespace irg::render
