// The data of a glTF file: its JSON text, and the buffers inside it and beside it.
#pragma once

#include <glm/vec4.hpp>

#include <filesystem>
#include <map>
#include <unordered_map>

#include "files/file_bytes.hpp"
#include "mesh/file_search.hpp"

#include "gltf_value.hpp"

namespace irg::render {

/// A list of numbers, vectors or matrices in a buffer.
struct GltfAccessor {
    std::size_t count = 0;
    std::size_t width = 1;  ///< the numbers in an element
    double (*read)(std::string_view bytes, std::size_t place) = nullptr;
    double unit = 0;         ///< the integer that stands for 1, if they are fractions
    std::string_view bytes;  ///< if there are none, the elements are zeros
    std::size_t stride = 0;
    std::unordered_map<std::size_t, std::string_view> replaced;  ///< in a sparse accessor

    /// Four numbers of an element, from its `first` on. Past its width they are 0.
    [[nodiscard]] glm::dvec4 at(std::size_t element, std::size_t first = 0) const;
};

/// All its functions throw InputError.
class GltfFile {
public:
    /// `bytes` are a .gltf or a .glb file, and must outlive this.
    GltfFile(const std::filesystem::path& path, std::string_view bytes);
    GltfFile(const GltfFile&) = delete;

    GltfValue operator[](std::string_view key) const;

    /// It has at least `least` elements.
    const GltfAccessor& accessor(const GltfValue& index, std::size_t least = 0);
    std::string_view view(const GltfValue& index);

private:
    std::string_view takeChunks(std::string_view bytes);
    std::string_view buffer(const GltfValue& index);
    /// Those of `count` elements, from the buffer view and the offset that `holder` names.
    std::string_view elements(const GltfValue& holder, std::size_t count, std::size_t size,
                              std::size_t stride);
    GltfAccessor readAccessor(const GltfValue& source);

    std::string name_;
    std::filesystem::path folder_;
    bool isBinary_;
    Json root_;
    std::string_view binaryChunk_;
    FileFinder finder_;
    std::map<std::size_t, FileBytes> buffers_;
    std::map<std::size_t, GltfAccessor> accessors_;
};

/// What a "data:" URI holds, or nothing for any other.
std::optional<std::string> dataOf(const GltfValue& uri);

/// With each %XX as its byte.
std::string unescaped(std::string_view uri);

}  // namespace irg::render
