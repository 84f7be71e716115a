// A GLSL program, built from files of the shipped data when it is first needed. The files keep to
// what GLSL 3.30 and GLSL ES 3.00 have in common.
#pragma once

#include <glm/mat4x4.hpp>

#include <initializer_list>
#include <map>
#include <string_view>

#include "gl_objects.hpp"

namespace irg::render {

/// Becomes a #define. A software renderer runs both sides of every `if`, so a feature that is off
/// has to be compiled out.
struct Define {
    std::string_view name;
    int value = 0;
};

/// By the name in an #include, a text to take in place of the shipped file.
std::map<std::string, std::string>& replacedIncludes();

class Shader {
public:
    /// Links STEM.vert and STEM.frag. In them, #include "NAME" brings in a file of
    /// the renderer's own shaders. Throws InputError with the compiler's message.
    explicit Shader(const std::string& stem, std::initializer_list<Define> defines = {});

    void use() const { glUseProgram(program_.name()); }

    // For the shader in use. A uniform that it lacks is passed over. `name` is a literal.
    void set(const char* name, int value);
    void set(const char* name, float value);
    void set(const char* name, const glm::vec2& value) { set(name, std::span(&value, 1)); }
    void set(const char* name, std::span<const glm::vec2> values);
    void set(const char* name, const glm::vec3& value) { set(name, std::span(&value, 1)); }
    void set(const char* name, std::span<const glm::vec3> values);
    void set(const char* name, const glm::vec4& value) { set(name, std::span(&value, 1)); }
    void set(const char* name, std::span<const glm::vec4> values);
    void set(const char* name, const glm::mat4& value);

private:
    GLint locationOf(const char* name);

    GlObject program_;
    std::map<std::string_view, GLint> locations_;
};

/// Draws with no vertex data: the shader makes its vertices from gl_VertexID.
class BareVertices {
public:
    void draw(GLenum primitive, int count) const;

private:
    GlObject array_ = makeVertexArray();
    /// Outside the core profile, a driver need draw nothing unless attribute 0 has an array.
    mutable GlObject zeros_;
    mutable int capacity_ = 0;
};

}  // namespace irg::render
