#include "state.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "app/window/pixel_density.hpp"

#include "batch.hpp"
#include "wrapped.hpp"

namespace irg::web {
namespace {

std::vector<State> saved;
bool drawsInWindow = true;
GLenum firstError = GL_NO_ERROR;

constexpr std::array<GLenum, 5> featuresOfWebGl{GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST,
                                                GL_POLYGON_OFFSET_FILL, GL_SCISSOR_TEST};

/// True if the setting has changed, and then what was gathered under the old one is drawn.
template <class Value>
bool change(Value& setting, const Value& value) {
    if (!isAllowedNow() || setting == value) {
        return false;
    }
    drawBatch();
    setting = value;
    return true;
}

void setFeature(GLenum feature, bool isOn) {
    // These are what students confuse with a feature.
    constexpr std::array<GLenum, 7> others{
        GL_DEPTH, GL_DEPTH_BUFFER_BIT, GL_FLAT, GL_SMOOTH, GL_FRONT, GL_BACK, GL_FRONT_FACE};
    if (!isAllowedNow() || !require(std::ranges::count(others, feature) == 0, GL_INVALID_ENUM)) {
        return;
    }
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

}  // namespace

bool require(bool isRight, GLenum error) {
    firstError = isRight || firstError != GL_NO_ERROR ? firstError : error;
    return isRight;
}

bool isOneOf(GLenum value, std::initializer_list<GLenum> allowed) {
    return isAllowedNow() && require(std::ranges::count(allowed, value) > 0, GL_INVALID_ENUM);
}

GLenum getError() {
    return firstError != GL_NO_ERROR ? std::exchange(firstError, GL_NO_ERROR) : glGetError();
}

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
    if (isOneOf(side, {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}) && change(state.culledSide, side)) {
        glCullFace(side);
    }
}

void frontFace(GLenum winding) {
    if (isOneOf(winding, {GL_CW, GL_CCW}) && change(state.frontWinding, winding)) {
        glFrontFace(winding);
    }
}

void clearColor(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
    if (change(state.clearColor, {red, green, blue, alpha})) {
        glClearColor(red, green, blue, alpha);
    }
}

void polygonOffset(GLfloat factor, GLfloat units) {
    if (change(state.polygonOffset, {factor, units})) {
        glPolygonOffset(factor, units);
    }
}

void lineWidth(GLfloat width) {
    if (isAllowedNow() && require(width > 0, GL_INVALID_VALUE)) {
        state.lineWidth = width;
    }
}

extern "C" {

void glPushAttrib(GLbitfield /*mask*/) {
    if (isAllowedNow()) {
        saved.push_back(state);
    }
}

void glPopAttrib() {
    if (!isAllowedNow() || !require(!saved.empty(), GL_STACK_UNDERFLOW)) {
        return;
    }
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
    frontFace(old.frontWinding);
    clearColor(old.clearColor.r, old.clearColor.g, old.clearColor.b, old.clearColor.a);
    polygonOffset(old.polygonOffset[0], old.polygonOffset[1]);
    state = old;
    saved.pop_back();
}

void glPolygonMode(GLenum face, GLenum mode) {
    if (isOneOf(face, {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}) &&
        isOneOf(mode, {GL_POINT, GL_LINE, GL_FILL})) {
        state.frontMode = face != GL_BACK ? mode : state.frontMode;
        state.backMode = face != GL_FRONT ? mode : state.backMode;
    }
}

void glShadeModel(GLenum mode) {
    if (isOneOf(mode, {GL_FLAT, GL_SMOOTH})) {
        state.shadeModel = mode;
    }
}

void glPointSize(GLfloat size) {
    if (isAllowedNow() && require(size > 0, GL_INVALID_VALUE)) {
        state.pointSize = size;
    }
}

void glLineStipple(GLint factor, GLushort pattern) {
    state.stippleFactor = factor;
    state.stipplePattern = pattern;
}

}  // extern "C"

}  // namespace irg::web
