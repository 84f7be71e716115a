// The studio's and the effects lab's frame rates, and the averaging of normals.

#include <cmath>
#include <iostream>

#include "companions/effects/display.hpp"
#include "companions/studio/display.hpp"
#include "render/asset/vertex_attributes.hpp"

#include "frames.hpp"

namespace irg::bench {
namespace {

constexpr int frames = 40;

/// A wavy sheet of a million triangles that share no vertices, as in an STL file.
void averagedNormals(benchmark::State& state) {
    constexpr int columns = 1000;
    constexpr int rows = 500;
    render::Mesh mesh;
    for (int cell = 0; cell < columns * rows; ++cell) {
        for (const int corner : {0, 2, 1, 1, 2, 3}) {
            const glm::vec2 at(
                glm::ivec2(cell % columns + corner % 2, cell / columns + corner / 2));
            mesh.vertices.push_back({.position = {at.x, std::sin(at.x) * std::cos(at.y), at.y}});
        }
    }
    for (std::uint32_t first = 0; first < mesh.vertices.size(); first += 3) {
        mesh.triangles.push_back({first, first + 1, first + 2});
    }
    for ([[maybe_unused]] auto iteration : state) {
        render::averageNormals({&mesh, 1});
    }
}
BENCHMARK(averagedNormals)->Apply(inMilliseconds)->Iterations(3);

void studioStage(benchmark::State& state) {
    studio::Model model(std::cout, std::cerr);
    model.openScene(studio::defaultScene());
    model.state.stage = static_cast<studio::Stage>(state.range(0) - 1);
    timeDisplay<studio::Display>(state, model);
}
BENCHMARK(studioStage)->DenseRange(1, 8)->Apply(inMilliseconds)->Iterations(frames);

void studioMultisampled(benchmark::State& state) {
    studio::Model model(std::cout, std::cerr);
    model.openScene(studio::defaultScene());
    timeDisplay<studio::Display>(
        state, model, [] {}, 3, render::Antialiasing::Multisampling);
}
BENCHMARK(studioMultisampled)->Apply(inMilliseconds)->Iterations(frames);

void effectsScene(benchmark::State& state, const std::filesystem::path& scene, bool lightMoves) {
    effects::Model model(std::cerr);
    model.show(scene);
    timeDisplay<effects::Display>(state, model, [&] {
        if (lightMoves) {
            model.orbitLight({3, 0});
        }
    });
}
BENCHMARK_CAPTURE(effectsScene, cube, effects::cubeScene(), false)
    ->Apply(inMilliseconds)
    ->Iterations(frames);
BENCHMARK_CAPTURE(effectsScene, vehicles, effects::vehiclesScene(), false)
    ->Apply(inMilliseconds)
    ->Iterations(frames);
BENCHMARK_CAPTURE(effectsScene, movingLight, effects::vehiclesScene(), true)
    ->Apply(inMilliseconds)
    ->Iterations(frames);

}  // namespace
}  // namespace irg::bench
