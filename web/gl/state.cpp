#include "state.hpp"

#include <algorithm>
#include <vector>

#include "app/window/pixel_density.hpp"

#include "batch.hpp"
#include "wrapped.hpp"

namespace irg::web {
namespace {

std::vector<State> saved;
bool drawsInWindow = true;

constexpr std::array<GLenum, 5> featuresOfWebGl{GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST,
                                                GL_POLYGON_OFFSET_FILL, GL_SCISSOR_TEST};

/// True if the setting has changed, and then what was gathered under the old one is drawn.
template <class Value>
bool change(Value& setting, const Value& value) {
    if (setting == value) {
        return false;
    }
    drawBatch();
    setting = value;
    return true;
}

void setFeature(GLenum feature, bool isOn) {
    if (state.has(feature) != isOn && std::ranges::count(featuresOfWebGl, feature) > 0) {
        drawBatch();
        (isOn ? glEnable : glDisable)(feature);
    }
    if (isOn) {
        state.enabled.insert(feature);
    } else {
        state.enabled.erase(feature);
    }
}

void setColor(Colors& colors, GLenum which, const GLfloat* rgb) {
    (which == GL_AMBIENT   ? colors.ambient
     : which == GL_DIFFUSE ? colors.diffuse
                           : colors.specular) = {rgb[0], rgb[1], rgb[2]};
}

}  // namespace

void enable(GLenum feature) {
    setFeature(feature, true);
}

void disable(GLenum feature) {
    setFeature(feature, false);
}

void applyRectangles() {
    const auto apply = [](auto set, glm::ivec4 box) {
        if (drawsInWindow) {
            const glm::ivec2 from{inScreenPixels(box[0]), inScreenPixels(box[1])};
            const glm::ivec2 to{inScreenPixels(box[0] + box[2]), inScreenPixels(box[1] + box[3])};
            box = {from, to - from};
        }
        set(box[0], box[1], box[2], box[3]);
    };
    apply(glViewport, state.viewport);
    apply(glScissor, state.scissor);
}

void bindFramebuffer(GLenum target, GLuint frame) {
    drawBatch();
    glBindFramebuffer(target, frame);
    if (target != GL_READ_FRAMEBUFFER && change(drawsInWindow, frame == 0)) {
        applyRectangles();
    }
}

void viewport(GLint x, GLint y, GLsizei width, GLsizei height) {
    if (change(state.viewport, {x, y, width, height})) {
        applyRectangles();
    }
}

void scissor(GLint x, GLint y, GLsizei width, GLsizei height) {
    if (change(state.scissor, {x, y, width, height})) {
        applyRectangles();
    }
}

void blendFunc(GLenum source, GLenum target) {
    blendFuncSeparate(source, target, source, target);
}

void blendFuncSeparate(GLenum source, GLenum target, GLenum sourceAlpha, GLenum targetAlpha) {
    if (change(state.blending, {source, target, sourceAlpha, targetAlpha})) {
        glBlendFuncSeparate(source, target, sourceAlpha, targetAlpha);
    }
}

void colorMask(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha) {
    if (change(state.colorMask, {red, green, blue, alpha})) {
        glColorMask(red, green, blue, alpha);
    }
}

void depthMask(GLboolean isWritten) {
    if (change(state.depthMask, isWritten)) {
        glDepthMask(isWritten);
    }
}

void depthFunc(GLenum test) {
    if (change(state.depthTest, test)) {
        glDepthFunc(test);
    }
}

void cullFace(GLenum side) {
    if (change(state.culledSide, side)) {
        glCullFace(side);
    }
}

void polygonOffset(GLfloat factor, GLfloat units) {
    if (change(state.polygonOffset, {factor, units})) {
        glPolygonOffset(factor, units);
    }
}

void lineWidth(GLfloat width) {
    state.lineWidth = width;
}

extern "C" {

void glPushAttrib(GLbitfield /*mask*/) {
    saved.push_back(state);
}

void glPopAttrib() {
    const State& old = saved.back();
    for (const GLenum feature : featuresOfWebGl) {
        setFeature(feature, old.has(feature));
    }
    viewport(old.viewport[0], old.viewport[1], old.viewport[2], old.viewport[3]);
    scissor(old.scissor[0], old.scissor[1], old.scissor[2], old.scissor[3]);
    blendFuncSeparate(old.blending[0], old.blending[1], old.blending[2], old.blending[3]);
    colorMask(old.colorMask[0], old.colorMask[1], old.colorMask[2], old.colorMask[3]);
    depthMask(old.depthMask);
    depthFunc(old.depthTest);
    cullFace(old.culledSide);
    polygonOffset(old.polygonOffset[0], old.polygonOffset[1]);
    state = old;
    saved.pop_back();
}

void glPolygonMode(GLenum face, GLenum mode) {
    state.frontMode = face != GL_BACK ? mode : state.frontMode;
    state.backMode = face != GL_FRONT ? mode : state.backMode;
}

void glShadeModel(GLenum mode) {
    state.shadeModel = mode;
}

void glPointSize(GLfloat size) {
    state.pointSize = size;
}

void glLineStipple(GLint factor, GLushort pattern) {
    state.stippleFactor = factor;
    state.stipplePattern = pattern;
}

void glLightfv(GLenum /*light*/, GLenum pname, const GLfloat* params) {
    if (pname == GL_POSITION) {
        state.lightPosition = modelView() * glm::dvec4(params[0], params[1], params[2], params[3]);
    } else {
        setColor(state.light, pname, params);
    }
}

void glLightModelfv(GLenum /*GL_LIGHT_MODEL_AMBIENT*/, const GLfloat* params) {
    state.ambientLight = {params[0], params[1], params[2]};
}

void glLightModeli(GLenum /*GL_LIGHT_MODEL_LOCAL_VIEWER*/, GLint param) {
    state.hasLocalViewer = param != 0;
}

void glMaterialfv(GLenum /*face*/, GLenum pname, const GLfloat* params) {
    setColor(state.material, pname, params);
}

void glMaterialf(GLenum /*face*/, GLenum /*GL_SHININESS*/, GLfloat param) {
    state.shininess = param;
}

}  // extern "C"

}  // namespace irg::web
