// What old OpenGL remembers from one call to the next.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <glm/glm.hpp>

#include <array>
#include <set>

namespace irg::web {

/// Of the one light, or of the material.
struct Colors {
    glm::vec3 ambient{0};
    glm::vec3 diffuse{1};
    glm::vec3 specular{1};
};

/// glPushAttrib saves all of this, whatever its mask.
struct State {
    std::set<GLenum> enabled;
    glm::ivec4 viewport{0};
    glm::ivec4 scissor{0};
    std::array<GLenum, 4> blending{GL_ONE, GL_ZERO, GL_ONE, GL_ZERO};
    std::array<GLboolean, 4> colorMask{GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE};
    GLboolean depthMask = GL_TRUE;
    GLenum depthTest = GL_LESS;
    GLenum culledSide = GL_BACK;
    glm::vec2 polygonOffset{0};

    // WebGL knows nothing of the rest.
    GLenum matrixMode = GL_MODELVIEW;
    GLenum frontMode = GL_FILL;
    GLenum backMode = GL_FILL;
    GLenum shadeModel = GL_SMOOTH;
    glm::vec3 color{1};
    glm::vec3 normal{0, 0, 1};
    float pointSize = 1;
    float lineWidth = 1;
    int stippleFactor = 1;
    int stipplePattern = 0xFFFF;

    Colors light;
    glm::vec4 lightPosition{0, 0, 1, 0};  ///< as the eye sees it
    glm::vec3 ambientLight{0.2F};
    bool hasLocalViewer = false;
    Colors material{glm::vec3(0.2F), glm::vec3(0.8F), glm::vec3(0)};
    float shininess = 0;

    [[nodiscard]] bool has(GLenum feature) const { return enabled.contains(feature); }
};

inline State state;

/// Gives WebGL the viewport and the scissor box. For the window they are in the screen's pixels.
void applyRectangles();

const glm::dmat4& modelView();
const glm::dmat4& projection();

/// From clip coordinates to pixels from the window's bottom left corner. z stays from -1 to 1.
inline glm::dvec3 toWindow(const glm::dvec4& point) {
    const glm::dvec4 area = state.viewport;
    return {area.x + (point.x / point.w + 1) * area.z / 2,
            area.y + (point.y / point.w + 1) * area.w / 2, point.z / point.w};
}

}  // namespace irg::web
