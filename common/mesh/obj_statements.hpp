// The statements of an OBJ file that we use, `v` and `f`, one at a time.
#pragma once

#include <glm/vec3.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/lines.hpp"

namespace irg {

struct ObjStatement {
    enum class Kind { Vertex, Face };

    Kind kind;
    Line operands;  ///< what follows the keyword
};

/// Joins lines that end in a backslash, and skips the statements that we do not use.
class ObjStatements {
public:
    ObjStatements(std::string_view text, Location firstLine) : lines_(text, firstLine) {}

    /// Valid until the next call.
    std::optional<ObjStatement> next();

    [[nodiscard]] Location where() const { return lines_.where(); }

private:
    Lines lines_;
    std::string joined_;
};

/// The first place at or after `position` where a statement certainly starts, or the text's end.
std::size_t statementStartAfter(std::string_view text, std::size_t position);

glm::dvec3 readVertex(const Line& operands);

struct VertexCounts {
    std::size_t before;  ///< a negative index counts back from here
    std::size_t total;
};

/// Replaces `corners` with the face's vertex indexes, counted from 0.
void readFace(const Line& operands, VertexCounts vertices, std::vector<std::uint32_t>& corners);

}  // namespace irg
