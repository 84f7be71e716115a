#include "display.hpp"

namespace studio {

using namespace irg::render;

namespace {

struct Half {
    Shading shading;
    Strip strip;
};

std::array<Half, 2> halvesOf(const Model& model, irg::Size size) {
    constexpr int narrowestPair = 64;
    const auto panel = static_cast<int>(sidePanelWidth * (size.width / model.widthInPanels));
    const bool leavesRoom = model.state.showsPanels && size.width >= panel + narrowestPair;
    const int left = leavesRoom ? panel : 0;
    const int width = (size.width - left) / 2;
    return {
        {{model.state.shading, {left, width}}, {*model.state.comparedWith, {left + width, width}}}};
}

}  // namespace

irg::Annotations annotationsOf(const Model& model, irg::Size size) {
    irg::Annotations annotations;
    if (model.isComparing()) {
        for (const Half& half : halvesOf(model, size)) {
            annotations.labels.push_back(
                {{half.strip.left + half.strip.width / 2, size.height * 7 / 8},
                 shadingNames.at(static_cast<std::size_t>(half.shading)),
                 irg::colors::white});
        }
    }
    if (!model.message.empty() && model.state.showsPanels) {
        annotations.notes.push_back({model.message, irg::Corner::BottomRight});
    }
    return annotations;
}

void Display::draw(const Model& model, irg::Size size) {
    const Camera& camera = model.world.scene.camera;
    renderer_.begin(model.world, size);
    if (model.isComparing()) {
        for (const Half& half : halvesOf(model, size)) {
            renderer_.draw(model.world, camera, model.lookFor(half.shading), half.strip);
        }
    } else if (model.isLit()) {
        renderer_.draw(model.world, camera, model.lookFor(model.state.shading));
    } else {
        drawUnlit(model);
    }
    renderer_.end();
}

void Display::drawUnlit(const Model& model) {
    const Stage stage = model.state.stage;
    const glm::mat4 toClip =
        renderer_.enter(model.world.scene.camera) * model.world.scene.camera.view();
    glClearColor(0.09F, 0.1F, 0.12F, 1);  // white lines need it dark, whatever the scene says
    glClear(GL_COLOR_BUFFER_BIT);
    if (stage == Stage::Vertices) {
        glPointSize(2);  // WebGL takes it from the shader
        drawMarks(Mark::Points, toClip);
        return;
    }
    if (stage >= Stage::Filled) {
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(1, 1);  // a little way back, so that the edges win the depth test
        drawMarks(Mark::Faces, toClip);
        glDisable(GL_POLYGON_OFFSET_FILL);  // some drivers would put the lines back too
    }
    if (stage != Stage::Filled) {
        drawMarks(Mark::Edges, toClip);
    }
    if (stage >= Stage::AllNormals) {
        drawMarks(stage == Stage::AllNormals ? Mark::FaceNormals : Mark::AveragedNormals, toClip);
    }
}

void Display::drawMarks(Mark mark, const glm::mat4& toClip) {
    constexpr float normalLength = 0.012F;  // as a share of the model's size
    const bool isNormal = mark >= Mark::FaceNormals;
    const std::initializer_list<Define> defines{{"NORMALS", isNormal}};
    Shader& shader = shaders_.try_emplace(isNormal, "studio-shaders/marks", defines).first->second;
    shader.use();
    shader.set("toClip", toClip);
    shader.set("color", mark == Mark::Faces             ? glm::vec3(0.4F)
                        : mark == Mark::FaceNormals     ? glm::vec3(1, 0.95F, 0.1F)
                        : mark == Mark::AveragedNormals ? glm::vec3(0.85F, 0.6F, 0.05F)
                                                        : glm::vec3(1));
    const Frustum frustum(toClip);
    for (const Batch& batch : renderer_.batches().all()) {
        if (!frustum.mayShow(batch.bounds)) {
            continue;
        }
        if (isNormal) {
            const Box& size = batch.isGround() ? batch.piece.bounds : batch.group->asset->bounds;
            shader.set("normalLength", normalLength * size.diagonal());
            normals_.draw(batch, mark == Mark::AveragedNormals, renderer_.batches().edition());
        } else {
            constexpr std::array<GLenum, 3> primitives{GL_POINTS, GL_LINES, GL_TRIANGLES};
            batch.draw({primitives.at(static_cast<std::size_t>(mark))});
        }
    }
}

}  // namespace studio
