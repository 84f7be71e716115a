// Draws the lit surfaces, each batch with a shader that holds just what it needs.
#pragma once

#include <compare>
#include <map>

#include "far_to_near.hpp"
#include "frame.hpp"

namespace irg::render {

class SurfacePass {
public:
    void drawOpaque(const Frame& frame, const Batches& batches);
    /// The rest of the batches that drawOpaque() was given. It comes after all that is opaque.
    void drawTransparent(const Frame& frame);
    /// Compiles one more of the shaders that the batches need under the frame's lights, and changes
    /// no pixel. False if there was none left.
    bool compileAhead(const Frame& frame, const Batches& batches);
    /// Throws InputError unless a shader that calls all the lessons' functions compiles.
    static void compileWithEveryLesson();

private:
    /// The #defines of shaders/surface.*.
    struct Variant {
        Shading shading;
        bool hasAveragedNormals;
        bool isFaceted;
        bool showsFrontEdges;
        int lights;
        int directionalLights;
        int mapShadowed;  ///< which light, or -1
        int cubeShadowed;
        bool hasSoftShadows;
        bool isBlinn;
        bool hasHighlights;
        bool hasDiffuseMap;
        bool hasSpecularMap;
        bool hasNormalMap;
        bool glowsApart;
        bool hasEmissionMap;
        bool isDetailed;
        bool isCutOut;
        bool isBlended;
        bool hasBlendedMap;
        bool isTwoSided;
        bool hasFog;

        // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated code
        auto operator<=>(const Variant&) const = default;
    };

    struct Job {
        const Batch* batch;
        LampSet lamps;
        Shader* shader;
        Form form;
        float distance;
    };

    static Variant variantFor(const Frame& frame, const Batch& batch, const LampSet& lamps);
    Shader& shaderFor(const Variant& variant);
    Job jobFor(const Frame& frame, const Batch& batch);
    /// Sends what differs from the last job, which may be null.
    static void switchTo(const Frame& frame, const Job& job, const Job* last);

    std::map<Variant, Shader> shaders_;
    std::vector<Job> jobs_;  ///< a member, so that its memory is used again
    FarToNear transparent_;
};

}  // namespace irg::render
