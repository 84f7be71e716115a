#include "surface_pass.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <tuple>
#include <utility>

#include "canvas.hpp"

namespace irg::render {
namespace {

constexpr std::size_t trianglesPerFlush = 12'000;

enum TextureUnit {
    DiffuseUnit,
    SpecularUnit,
    NormalUnit,
    ShadowMapUnit,
    ShadowCubeUnit,
    EmissionUnit
};

/// Whether to pass a Setting from the vertex to the fragment stage. It pays only in software, it
/// needs more room there than OpenGL promises, and GLSL ES passes no struct with arrays in it.
bool canRelay(int lights) {
    static const int room = [] {  // asked once, since every batch of every frame comes here
        const std::string_view language =
            reinterpret_cast<const char*>(glGetString(GL_SHADING_LANGUAGE_VERSION));
        if (!isSoftwareRenderer() || language.find("ES") != std::string_view::npos) {
            return 0;
        }
        GLint outputs = 0;
        GLint inputs = 0;
        glGetIntegerv(GL_MAX_VERTEX_OUTPUT_COMPONENTS, &outputs);
        glGetIntegerv(GL_MAX_FRAGMENT_INPUT_COMPONENTS, &inputs);
        return std::min({outputs, inputs, 119});
    }();
    constexpr int fixedComponents = 44;
    constexpr int componentsPerLight = 15;
    return fixedComponents + componentsPerLight * lights <= room;
}

bool showsOnlyFronts(const Batch& batch) {
    return batch.mesh->hasBacks || (!batch.isCutOut && !batch.isTwoSided());
}

void sendFrame(const Frame& frame, Shader& shader) {
    frame.use(shader);
    shader.set("lightInShadow", frame.world.scene.lightInShadow);
    shader.set("smoothShadowsWithin", frame.look.smoothShadowsWithin);
    shader.set("gustPhase",
               static_cast<float>(std::fmod(frame.world.time(), 2 * std::numbers::pi)));
    shader.set("shadowMap", ShadowMapUnit);
    shader.set("shadowCube", ShadowCubeUnit);
    shader.set("diffuseMap", DiffuseUnit);
    shader.set("specularMap", SpecularUnit);
    shader.set("normalMap", NormalUnit);
    shader.set("emissionMap", EmissionUnit);
    if (frame.flatShadow.lamp != nullptr) {
        frame.flatShadow.map->sendTo(shader, ShadowMapUnit);
    }
    if (frame.cubeShadow.lamp != nullptr) {
        frame.cubeShadow.map->sendTo(shader, ShadowCubeUnit);
    }
}

void sendMaterial(const Frame& frame, const Batch& batch, Shader& shader) {
    constexpr float breeze = 5;  // the wind speed that `sway` is given for
    const Material& material = batch.material();
    const bool lacksItsMap =
        !frame.look.hasTextures && batch.diffuseMap != 0 && !batch.object().material;
    const float tint = lacksItsMap ? greyWithoutMap : 1;
    const Environment& environment = frame.world.scene.environment();
    const glm::vec3 above = material.ambient * tint * environment.ambient;
    const glm::vec3 below =
        material.ambient * tint * environment.bounce.value_or(environment.ambient);
    const glm::vec3 glow = material.emission * environment.glow;
    shader.set("setting.ambient",
               (batch.mesh->glowsApart ? glm::vec3(0) : glow) + (above + below) / 2.0F);
    if (batch.mesh->glowsApart) {
        shader.set("glow", glow);
        bindTexture(EmissionUnit, GL_TEXTURE_2D, batch.emissionMap);
    }
    shader.set("setting.ambientAbove", (above - below) / 2.0F);
    shader.set("setting.kd", material.diffuse * tint);
    shader.set("setting.ks", material.specular);
    shader.set("setting.shininess", material.shininess);
    shader.set("opacity", batch.opacity());
    shader.set("repeat", batch.object().maps.repeat);
    shader.set("lean", frame.look.wind * batch.object().sway / breeze);
    bindTexture(DiffuseUnit, GL_TEXTURE_2D, batch.diffuseMap);
    bindTexture(SpecularUnit, GL_TEXTURE_2D, batch.specularMap);
    bindTexture(NormalUnit, GL_TEXTURE_2D, batch.normalMap);
    (showsOnlyFronts(batch) ? glEnable : glDisable)(GL_CULL_FACE);
}

}  // namespace

SurfacePass::Variant SurfacePass::variantFor(const Frame& frame, const Batch& batch,
                                             const LampSet& lamps) {
    const Look& look = frame.look;
    const bool shines = look.hasHighlights && batch.material().specular != glm::vec3(0);
    const bool isBumpy =
        look.hasTextures && look.hasNormalMaps && batch.normalMap != 0 && lamps.count > 0;
    // The diffuse term of a directional light changes so evenly that the vertices can carry it.
    const bool isEven = !shines && !isBumpy && lamps.count == lamps.directionalCount &&
                        look.normals != Normals::OfTheFaces && !batch.isTwoSided();
    const Shading shading = look.isHurried && isEven ? Shading::Gouraud : look.shading;
    const bool isPerPixel = shading == Shading::Phong;
    const bool isCutOut =
        look.hasTextures && batch.isCutOut && !batch.mesh->isBlended && !look.isWireframe;
    const bool glowsApart = batch.mesh->glowsApart && batch.material().emission != glm::vec3(0) &&
                            (look.hasTextures || batch.emissionMap == 0);
    const bool hasDiffuseMap = look.hasTextures && batch.diffuseMap != 0;
    return {
        .shading = shading,
        .hasAveragedNormals = look.normals == Normals::Averaged,
        .isFaceted = look.normals == Normals::OfTheFaces && !isCutOut,
        .showsFrontEdges = look.isWireframe && showsOnlyFronts(batch),
        .lights = lamps.count,
        .directionalLights = lamps.directionalCount,
        .mapShadowed = lamps.indexOf(frame.flatShadow.lamp),
        .cubeShadowed = isPerPixel ? lamps.indexOf(frame.cubeShadow.lamp) : -1,
        .hasSoftShadows = !look.isHurried,
        .isBlinn = frame.world.scene.highlights == Highlights::BlinnPhong,
        .hasHighlights = shines && lamps.count > 0,
        .hasDiffuseMap = hasDiffuseMap,
        .hasSpecularMap = look.hasTextures && shines && batch.specularMap != 0 && lamps.count > 0,
        .hasNormalMap = isBumpy && isPerPixel,
        .glowsApart = glowsApart,
        .hasEmissionMap = glowsApart && batch.emissionMap != 0,
        .isDetailed = batch.mesh->isDetailed,
        .isCutOut = isCutOut,
        .isBlended = batch.isTransparent(),
        .hasBlendedMap = batch.mesh->isBlended && (hasDiffuseMap || batch.mesh->isDetailed),
        .isTwoSided = batch.mesh->isTwoSided || (batch.isTwoSided() && !batch.isCutOut),
        .hasFog = frame.world.scene.fog > 0,
    };
}

Shader& SurfacePass::shaderFor(const Variant& variant) {
    const std::initializer_list<Define> defines{
        {"FLAT", variant.shading == Shading::Flat},
        {"PHONG", variant.shading == Shading::Phong},
        {"AVERAGED_NORMALS", variant.hasAveragedNormals},
        {"FACETED", variant.isFaceted},
        {"FRONT_EDGES", variant.showsFrontEdges},
        {"LIGHTS", variant.lights},
        {"DIRECTIONAL_LIGHTS", variant.directionalLights},
        {"MAP_SHADOWED", variant.mapShadowed},
        {"CUBE_SHADOWED", variant.cubeShadowed},
        {"SOFT_SHADOWS", variant.hasSoftShadows},
        {"RELAYED",
         variant.shading == Shading::Phong && !variant.isDetailed && canRelay(variant.lights)},
        {"BLINN", variant.isBlinn},
        {"HIGHLIGHTS", variant.hasHighlights},
        {"DIFFUSE_MAP", variant.hasDiffuseMap},
        {"SPECULAR_MAP", variant.hasSpecularMap},
        {"NORMAL_MAP", variant.hasNormalMap},
        {"GLOWS_APART", variant.glowsApart},
        {"EMISSION_MAP", variant.hasEmissionMap},
        {"DETAILED", variant.isDetailed},
        {"CUT_OUT", variant.isCutOut},
        {"BLENDED", variant.isBlended},
        {"BLENDED_MAP", variant.hasBlendedMap},
        {"TWO_SIDED", variant.isTwoSided},
        {"FOG", variant.hasFog},
    };
    return shaders_.try_emplace(variant, "shaders/surface", defines).first->second;
}

void SurfacePass::compileWithEveryLesson() {
    Variant variant{};
    variant.shading = Shading::Phong;
    variant.lights = 1;
    variant.cubeShadowed = -1;
    variant.hasHighlights = variant.hasNormalMap = variant.isCutOut = variant.hasFog = true;
    SurfacePass().shaderFor(variant);
}

SurfacePass::Job SurfacePass::jobFor(const Frame& frame, const Batch& batch) {
    const LampSet lamps = frame.lights.reaching(batch.bounds);
    const Variant variant = variantFor(frame, batch, lamps);
    const Form form{
        static_cast<GLenum>(frame.look.isWireframe ? GL_LINES : GL_TRIANGLES),
        variant.shading == Shading::Flat || variant.isFaceted || variant.showsFrontEdges};
    return {&batch, lamps, &shaderFor(variant), form,
            batch.bounds.distanceTo(frame.camera.position)};
}

void SurfacePass::switchTo(const Frame& frame, const Job& job, const Job* last) {
    const bool isNewShader = last == nullptr || job.shader != last->shader;
    if (isNewShader) {
        sendFrame(frame, *job.shader);
    }
    if (isNewShader || job.lamps != last->lamps) {
        job.lamps.sendTo(*job.shader, frame.camera.position);
    }
    if (isNewShader || job.batch->mesh != last->batch->mesh ||
        job.batch->group != last->batch->group) {
        sendMaterial(frame, *job.batch, *job.shader);
    }
}

void SurfacePass::drawOpaque(const Frame& frame, const Batches& batches) {
    const Frustum frustum(frame.toClip);
    jobs_.clear();
    for (const Batch& batch : batches.all()) {
        if (frustum.mayShow(batch.bounds)) {
            jobs_.push_back(jobFor(frame, batch));
        }
    }
    // What hides most goes first, so that the depth test spares the shading of what is behind it.
    std::ranges::sort(jobs_, {}, [](const Job& job) {
        return std::tuple(job.batch->isCutOut, job.batch->isGround(), job.distance, job.batch);
    });

    const Job* last = nullptr;
    std::size_t unsentTriangles = 0;
    for (const Job& job : jobs_) {
        if (job.batch->isTransparent()) {
            continue;
        }
        switchTo(frame, job, std::exchange(last, &job));
        job.batch->draw(job.form);
        // A software renderer fills pixels on other threads, but only those that it has been sent.
        unsentTriangles += job.batch->piece.triangleCount * job.batch->copies.size();
        if (unsentTriangles > trianglesPerFlush) {
            glFlush();
            unsentTriangles = 0;
        }
    }
    glDisable(GL_CULL_FACE);
}

void SurfacePass::drawTransparent(const Frame& frame) {
    for (std::size_t i = 0; i < jobs_.size(); ++i) {
        if (jobs_[i].batch->isTransparent()) {
            transparent_.add(*jobs_[i].batch, jobs_[i].form, i, frame.camera.position);
        }
    }
    glPushAttrib(GL_DEPTH_BUFFER_BIT | GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT);
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    const Job* last = nullptr;
    const auto prepare = [&](std::size_t job) {
        switchTo(frame, jobs_[job], std::exchange(last, &jobs_[job]));
    };
    transparent_.draw(std::cref(prepare));  // a copy would allocate in every frame
    glPopAttrib();
}

bool SurfacePass::compileAhead(const Frame& frame, const Batches& batches) {
    return std::ranges::any_of(batches.all(), [&](const Batch& batch) {
        const std::size_t known = shaders_.size();
        const Job job = jobFor(frame, batch);
        if (shaders_.size() == known) {
            return false;
        }
        // A driver does most of its compiling when it first draws with a shader.
        glPushAttrib(GL_ENABLE_BIT | GL_SCISSOR_BIT);
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 0, 0);
        switchTo(frame, job, nullptr);
        batch.draw(job.form);
        glPopAttrib();
        return true;
    });
}

}  // namespace irg::render
