// The header of a PLY file, which says what its data are.
#pragma once

#include <bit>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/input_error.hpp"

namespace irg::render {

enum class PlyType { Int8, Uint8, Int16, Uint16, Int32, Uint32, Int64, Uint64, Float, Double };

struct PlyProperty {
    std::string name;  ///< in lower case
    PlyType type = PlyType::Float;
    std::optional<PlyType> lengthType;  ///< for a list
};

struct PlyElement {
    std::string name;  ///< in lower case
    std::size_t count = 0;
    std::vector<PlyProperty> properties;
};

struct PlyHeader {
    std::optional<std::endian> byteOrder;  ///< none for text
    std::vector<PlyElement> elements;
    std::string textureFile;
    std::string_view data;  ///< all that follows the header
    Location dataStart;
};

/// Throws InputError.
PlyHeader readPlyHeader(const std::string& name, std::string_view bytes);

}  // namespace irg::render
