// The two variants of labs 7 and 9: who does the work, we or OpenGL.
#pragma once

#include <array>
#include <string_view>

namespace irg {

enum class Pipeline { Own, Gl };

inline constexpr std::array<std::string_view, 2> pipelineNames{"own", "gl"};

inline std::string_view nameOf(Pipeline pipeline) {
    return pipelineNames.at(static_cast<std::size_t>(pipeline));
}

inline Pipeline theOther(Pipeline pipeline) {
    return pipeline == Pipeline::Own ? Pipeline::Gl : Pipeline::Own;
}

}  // namespace irg
