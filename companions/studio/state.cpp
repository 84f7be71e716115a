#include "state.hpp"

#include "render/scene/field_reader.hpp"
#include "render/scene/field_writer.hpp"

namespace studio {

using namespace irg::render;

constexpr auto namesOf(Stage /*any*/) {
    return words("vertices", "triangles", "filled", "edges", "all-normals", "averaged-normals",
                 "shaded", "textured");
}

void fields(auto& field, State& state) {
    field("stage", state.stage);
    field("shading", state.shading);
    field("comparedWith", state.comparedWith);
    field("panels", state.showsPanels);
    field("shadowsWhenShaded", state.hasShadowsWhenShaded);
}

State readState(const irg::TextFile& file, const Scene& scene) {
    State state;
    if (!scene.studio.key.empty()) {
        Reader({file, {}}, scene.studio, "'studio'").read(state);
    }
    return state;
}

Json toJson(const State& state) {
    return Writer{{}}.write(state);
}

}  // namespace studio
