#include "gltf_file.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <limits>

#include "mesh/obj_reader.hpp"

#include "binary_number.hpp"

namespace irg::render {
namespace {

constexpr std::size_t mostBytes = std::numeric_limits<std::uint32_t>::max();

struct Component {
    std::size_t size;
    double (*read)(std::string_view bytes, std::size_t place);
    double unit;
};

template <class Number>
constexpr Component component{
    sizeof(Number),
    [](std::string_view bytes, std::size_t place) -> double {
        return binaryNumber<Number>(bytes.substr(place * sizeof(Number)));
    },
    std::is_integral_v<Number> ? static_cast<double>(std::numeric_limits<Number>::max()) : 0};

Component componentOf(const GltfValue& holder) {
    static const std::map<double, Component> components{
        {5120, component<std::int8_t>},  {5121, component<std::uint8_t>},
        {5122, component<std::int16_t>}, {5123, component<std::uint16_t>},
        {5124, component<std::int32_t>}, {5125, component<std::uint32_t>},
        {5126, component<float>}};
    const auto found = components.find(holder["componentType"].number(0));
    if (found == components.end()) {
        holder["componentType"].expect("one from 5120 to 5126");
    }
    return found->second;
}

std::size_t widthOf(const GltfValue& type) {
    static const std::map<std::string_view, std::size_t> widths{
        {"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}, {"MAT4", 16}};
    if (!widths.contains(type.text())) {
        type.expect("SCALAR, VEC2, VEC3, VEC4 or MAT4");
    }
    return widths.at(type.text());
}

std::string fromBase64(std::string_view text, const GltfValue& uri) {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<int, 256> values{};
    values.fill(-1);
    for (std::size_t i = 0; i < digits.size(); ++i) {
        values.at(static_cast<unsigned char>(digits[i])) = static_cast<int>(i);
    }
    std::string bytes;
    unsigned bits = 0;
    int bitCount = 0;
    for (const char digit : text) {
        if (const int value = values[static_cast<unsigned char>(digit)]; value >= 0) {
            bits = bits << 6 | value;
            bitCount += 6;
        } else if (std::string_view("= \r\n").find(digit) == std::string_view::npos) {
            uri.fail(fmt::format("the data hold {}; expected base64", inQuotes({&digit, 1})));
        }
        if (bitCount >= 8) {
            bitCount -= 8;
            bytes += static_cast<char>(bits >> bitCount);
        }
    }
    return bytes;
}

}  // namespace

glm::dvec4 GltfAccessor::at(std::size_t element, std::size_t first) const {
    const auto found = replaced.find(element);
    const std::string_view own = found != replaced.end() ? found->second
                                 : bytes.empty()         ? bytes
                                                         : bytes.substr(element * stride);
    glm::dvec4 numbers(0);
    for (int i = 0; i < 4 && first + i < width && !own.empty(); ++i) {
        numbers[i] = read(own, first + i);
    }
    return unit > 0 ? glm::max(numbers / unit, -1.0) : numbers;
}

GltfFile::GltfFile(const std::filesystem::path& path, std::string_view bytes)
    : name_(path.string()), folder_(path.parent_path()), isBinary_(bytes.starts_with("glTF")) {
    root_ = parseJson(TextFile(name_, std::string(isBinary_ ? takeChunks(bytes) : bytes)));
}

/// A binary file has a mark, its version and its length. Then come chunks, each after its length
/// and its kind. This returns the text.
std::string_view GltfFile::takeChunks(std::string_view bytes) {
    const auto takeLength = [&](std::size_t at, std::size_t header, std::size_t uncounted) {
        if (bytes.size() < header ||
            binaryNumber<std::uint32_t>(bytes.substr(at)) > bytes.size() - uncounted) {
            throw InputError({name_}, "the file ends early: it is shorter than its header says");
        }
        const std::size_t length = binaryNumber<std::uint32_t>(bytes.substr(at));
        bytes.remove_prefix(header);
        return length;
    };
    takeLength(8, 12, 0);
    const std::size_t length = takeLength(0, 8, 8);
    const std::string_view text = bytes.substr(0, length);
    bytes.remove_prefix(length);
    if (bytes.size() >= 8 && bytes.substr(4).starts_with("BIN")) {
        const std::size_t binaryLength = takeLength(0, 8, 8);
        binaryChunk_ = bytes.substr(0, binaryLength);
    }
    return text;
}

GltfValue GltfFile::operator[](std::string_view key) const {
    return GltfValue(root_, {name_, isBinary_ ? 0U : 1U})[key];
}

std::string_view GltfFile::buffer(const GltfValue& index) {
    const GltfValue uri = (*this)["buffers"].at(index)["uri"];
    if (!uri) {
        return binaryChunk_;
    }
    FileBytes& known = buffers_[index.placeIn((*this)["buffers"])];
    if (known.owner) {
        return known.bytes;
    }
    if (std::optional<std::string> data = dataOf(uri)) {
        const auto owner = std::make_shared<const std::string>(std::move(*data));
        known = {owner, *owner};
    } else if (const auto file = finder_.find(unescaped(uri.text()), folder_)) {
        known = readFileBytes(*file);
    } else {
        uri.fail(fmt::format("it needs the file {}, which cannot be found", inQuotes(uri.text())));
    }
    return known.bytes;
}

std::string_view GltfFile::view(const GltfValue& index) {
    const GltfValue source = (*this)["bufferViews"].at(index);
    const std::string_view bytes = buffer(source["buffer"]);
    const std::uint64_t start = source["byteOffset"].whole(mostBytes, 0);
    const std::size_t length = source["byteLength"].whole(mostBytes);
    if (start + length > bytes.size()) {
        source.fail(fmt::format("a buffer ends early: it has {} bytes, and a view of it needs {}",
                                bytes.size(), start + length));
    }
    return bytes.substr(start, length);
}

std::string_view GltfFile::elements(const GltfValue& holder, std::size_t count, std::size_t size,
                                    std::size_t stride) {
    const std::string_view bytes = view(holder["bufferView"]);
    const std::uint64_t start = holder["byteOffset"].whole(mostBytes, 0);
    const std::uint64_t end = start + (count == 0 ? 0 : std::uint64_t{stride} * (count - 1) + size);
    if (end > bytes.size()) {
        holder.fail(fmt::format("an accessor needs {} bytes, but its buffer view has {}", end,
                                bytes.size()));
    }
    return bytes.substr(start);
}

GltfAccessor GltfFile::readAccessor(const GltfValue& source) {
    const Component type = componentOf(source);
    GltfAccessor made{.count = source["count"].whole(mostVertices),
                      .width = widthOf(source["type"]),
                      .read = type.read,
                      .unit = source["normalized"].isTrue() ? type.unit : 0};
    const std::size_t size = made.width * type.size;
    if (const GltfValue index = source["bufferView"]) {
        made.stride =
            std::max(size, (*this)["bufferViews"].at(index)["byteStride"].whole(65536, 0));
        made.bytes = elements(source, made.count, size, made.stride);
    }
    if (const GltfValue sparse = source["sparse"]) {
        const std::size_t count = sparse["count"].whole(made.count);
        const Component index = componentOf(sparse["indices"]);
        const std::string_view indexes = elements(sparse["indices"], count, index.size, index.size);
        const std::string_view values = elements(sparse["values"], count, size, size);
        for (std::size_t i = 0; i < count; ++i) {
            const double place = index.read(indexes, i);
            if (!(place >= 0 && place < static_cast<double>(made.count))) {
                sparse.fail(fmt::format("a sparse accessor replaces element {}, but it has {}",
                                        place, made.count));
            }
            made.replaced[static_cast<std::size_t>(place)] = values.substr(i * size);
        }
    }
    return made;
}

const GltfAccessor& GltfFile::accessor(const GltfValue& index, std::size_t least) {
    const GltfValue list = (*this)["accessors"];
    auto found = accessors_.find(index.placeIn(list));
    if (found == accessors_.end()) {
        found = accessors_.emplace(index.placeIn(list), readAccessor(list.at(index))).first;
    }
    if (found->second.count < least) {
        list.at(index)["count"].expect(fmt::format("{}, to match the other accessors", least));
    }
    return found->second;
}

std::optional<std::string> dataOf(const GltfValue& uri) {
    const std::string_view text = uri.text();
    if (!text.starts_with("data:")) {
        return std::nullopt;
    }
    const std::size_t start = text.find(',') + 1;
    return text.substr(0, start).ends_with(";base64,") ? fromBase64(text.substr(start), uri)
                                                       : unescaped(text.substr(start));
}

std::string unescaped(std::string_view uri) {
    std::string plain;
    for (std::size_t i = 0; i < uri.size(); ++i) {
        const char* const at = uri.data() + i;
        unsigned char byte = 0;
        const bool isEscape = *at == '%' && i + 2 < uri.size() &&
                              std::from_chars(at + 1, at + 3, byte, 16).ptr == at + 3;
        plain += isEscape ? static_cast<char>(byte) : *at;
        i += isEscape ? 2 : 0;
    }
    return plain;
}

}  // namespace irg::render
