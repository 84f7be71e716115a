// Every shader is valid both as GLSL 3.30 and as GLSL ES 3.00, which a browser asks for.

#include <array>
#include <random>

#include "files/data_path.hpp"

#include "floor.hpp"

namespace irg::test {
namespace {

/// What the driver says against the shader's sources as GLSL ES, or nothing.
std::string complaintsInEs(const Shader& shader) {
    shader.use();
    GLint program = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    glUseProgram(0);
    std::array<GLuint, 2> stages{};
    glGetAttachedShaders(program, stages.size(), nullptr, stages.data());
    std::string text(100'000, '\0');
    std::string complaints;
    for (const GLuint stage : stages) {
        glGetShaderSource(stage, static_cast<GLsizei>(text.size()), nullptr, text.data());
        const std::array<const char*, 2> parts{
            "#version 300 es\nprecision highp float; precision highp int;"
            "precision highp sampler2DShadow; precision highp samplerCubeShadow;",
            &text.at(text.find('\n'))};
        glShaderSource(stage, parts.size(), parts.data(), nullptr);
        glCompileShader(stage);
        glGetShaderInfoLog(stage, static_cast<GLsizei>(text.size()), nullptr, text.data());
        complaints += text.substr(0, text.find('\0'));
    }
    glLinkProgram(program);
    GLint isLinked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &isLinked);
    return isLinked == GL_TRUE ? "" : "it does not link\n" + complaints;
}

class Dialects : public Shaders {
protected:
    void SetUp() override {
        if (GLEW_ARB_ES3_compatibility == GL_FALSE) {
            GTEST_SKIP() << "the driver does not read GLSL ES";
        }
    }
};

TEST_F(Dialects, TheSmallShadersAreValidInBoth) {
    int count = 0;
    for (const char* name : {"shaders", "studio-shaders", "outpost-shaders"}) {
        std::error_code absent;  // a build may lack the studio
        for (const auto& file : std::filesystem::directory_iterator(dataPath(name), absent)) {
            const std::string stem = name + ("/" + file.path().stem().string());
            if (file.path().extension() == ".vert" && stem != "shaders/surface") {
                ++count;
                for (const int on : {0, 1}) {
                    EXPECT_EQ(complaintsInEs(Shader(stem, {{"CUT_OUT", on}, {"NORMALS", on}})), "")
                        << stem;
                }
            }
        }
    }
    EXPECT_GE(count, 6);
}

TEST_F(Dialects, ASampleOfTheSurfacesVariantsIsValidInBoth) {
    std::mt19937 random(1);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    for (int sample = 0; sample < 54; ++sample) {
        const int lights = sample / 3 % 9;
        const int hasMap = below(2);
        const Shader shader("shaders/surface", {{"FLAT", sample % 3 == 0},
                                                {"PHONG", sample % 3 == 1},
                                                {"AVERAGED_NORMALS", below(2)},
                                                {"FACETED", below(2)},
                                                {"FRONT_EDGES", below(2)},
                                                {"LIGHTS", lights},
                                                {"DIRECTIONAL_LIGHTS", below(lights + 1)},
                                                {"MAP_SHADOWED", below(lights + 1) - 1},
                                                {"CUBE_SHADOWED", below(lights + 1) - 1},
                                                {"SOFT_SHADOWS", below(2)},
                                                {"RELAYED", 0},
                                                {"BLINN", below(2)},
                                                {"HIGHLIGHTS", below(2)},
                                                {"DIFFUSE_MAP", hasMap},
                                                {"SPECULAR_MAP", below(2)},
                                                {"NORMAL_MAP", below(2)},
                                                {"GLOWS_APART", below(2)},
                                                {"EMISSION_MAP", below(2)},
                                                {"DETAILED", below(2)},
                                                {"CUT_OUT", hasMap * below(2)},
                                                {"BLENDED", below(2)},
                                                {"BLENDED_MAP", hasMap * below(2)},
                                                {"TWO_SIDED", below(2)},
                                                {"FOG", below(2)}});
        ASSERT_EQ(complaintsInEs(shader), "") << sample;
    }
}

}  // namespace
}  // namespace irg::test
