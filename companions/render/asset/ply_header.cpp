#include "ply_header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "mesh/obj_reader.hpp"
#include "text/lines.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace irg::render {
namespace {

PlyType typeNamed(std::string_view word, const Line& line) {
    constexpr std::array<std::string_view, 20> names{
        "char",   "int8",   "uchar", "uint8",   "short",  "int16",  "ushort",
        "uint16", "int",    "int32", "uint",    "uint32", "long",   "int64",
        "ulong",  "uint64", "float", "float32", "double", "float64"};
    const auto place = std::ranges::find(names, toLower(word)) - names.begin();
    if (place == std::ssize(names)) {
        line.fail(fmt::format("the type is {}; expected one such as float, int or uchar",
                              inQuotes(word)));
    }
    return static_cast<PlyType>(place / 2);
}

std::optional<std::endian> byteOrderOf(Line line) {
    const std::string format = toLower(takeWord(line.text));
    if (format == "ascii") {
        return std::nullopt;
    }
    if (format != "binary_little_endian" && format != "binary_big_endian") {
        line.fail(fmt::format(
            "the format is {}; expected ascii, binary_little_endian or binary_big_endian",
            inQuotes(format)));
    }
    return format == "binary_big_endian" ? std::endian::big : std::endian::little;
}

PlyElement elementOf(Line line) {
    const std::string name = toLower(takeWord(line.text));
    const auto count = static_cast<std::size_t>(readInteger(
        takeWord(line.text), line.where, "the element's count", {0, std::int64_t{1} << 40}));
    if ((name == "face" && count > mostTriangles) || (name == "vertex" && count > mostVertices)) {
        line.fail(fmt::format("the model is past the limit of {} triangles and {} vertices",
                              mostTriangles, mostVertices));
    }
    return {name, count};
}

PlyProperty propertyOf(Line line) {
    PlyProperty property;
    std::string_view type = takeWord(line.text);
    if (toLower(type) == "list") {
        property.lengthType = typeNamed(takeWord(line.text), line);
        type = takeWord(line.text);
    }
    property.type = typeNamed(type, line);
    property.name = toLower(takeWord(line.text));
    return property;
}

/// Binary data may start with a line feed, so a CR takes one along only where lines end in both.
std::string_view takeLine(std::string_view& bytes, bool endsInCrAlone) {
    const std::string_view line = bytes.substr(0, bytes.find_first_of("\r\n"));
    bytes.remove_prefix(line.size());
    bytes.remove_prefix(
        std::min<std::size_t>(bytes.starts_with("\r\n") && !endsInCrAlone ? 2 : 1, bytes.size()));
    return line;
}

}  // namespace

PlyHeader readPlyHeader(const std::string& name, std::string_view bytes) {
    const bool endsInCrAlone = bytes.find('\n') > bytes.find_first_of("\r\n") + 1;
    PlyHeader header;
    Line line{.where = {name, 0}};
    while (!bytes.empty()) {
        line = {takeLine(bytes, endsInCrAlone), {name, line.where.line + 1}};
        const std::string keyword = toLower(takeWord(line.text));
        if (keyword == "end_header") {
            header.data = bytes;
            header.dataStart = {name, line.where.line + 1};
            return header;
        }
        if (bytes.empty()) {
            break;
        }
        if (keyword == "format") {
            header.byteOrder = byteOrderOf(line);
        } else if (keyword == "element") {
            header.elements.push_back(elementOf(line));
        } else if (keyword == "property" && !header.elements.empty()) {
            header.elements.back().properties.push_back(propertyOf(line));
        } else if (keyword == "comment" && toLower(takeWord(line.text)) == "texturefile") {
            header.textureFile = trim(line.text);
        }
    }
    line.fail("the header has no end; expected 'end_header'");
}

}  // namespace irg::render
