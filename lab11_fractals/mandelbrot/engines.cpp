#include "engines.hpp"

#include <memory>

#include "deep/perturbation.hpp"
#include "fast/fast_engine.hpp"

namespace lab11::mandelbrot {
namespace {

using Points = std::span<const Complex>;
using Escapes = std::span<Escape>;

template <class Test>
Tester oneByOne(Test test, const IsCancelled& isCancelled) {
    return [=](Points points, Escapes escapes) {
        for (std::size_t i = 0; i < points.size() && !isCancelled(); ++i) {
            escapes[i] = test(points[i]);
        }
    };
}

Tester shallowTester(const Scene& scene, const IsCancelled& isCancelled) {
    const Formula formula = scene.formula();
    if (scene.engine == irg::Engine::Reference) {
        return oneByOne([=](Complex point) { return formula.test(point); }, isCancelled);
    }
    return [=](Points points, Escapes escapes) { testFast(formula, points, escapes, isCancelled); };
}

Tester deepTester(const Scene& scene, const IsCancelled& isCancelled) {
    const Formula formula = scene.formula();
    const auto orbit = std::make_shared<const ReferenceOrbit>(referenceOrbit(scene, isCancelled));
    if (scene.engine == irg::Engine::Reference) {
        return oneByOne([=](Complex offset) { return perturbedTest(formula, *orbit, offset); },
                        isCancelled);
    }
    return [=](Points offsets, Escapes escapes) {
        testPerturbedFast(formula, *orbit, offsets, escapes, isCancelled);
    };
}

}  // namespace

bool isDeep(const Scene& scene) {
    constexpr double smallestStep = 0x1p-36;  // of a double's 52 bits, 16 are left within a pixel
    const double step = std::min(scene.view.width().toDouble() / scene.size.width,
                                 scene.view.height().toDouble() / scene.size.height);
    return step < smallestStep;
}

Plan planFor(const Scene& scene, const IsCancelled& isCancelled) {
    if (isDeep(scene)) {
        return {rounded(scene.view.center()), rounded(scene.view.around({}, 1)),
                deepTester(scene, isCancelled)};
    }
    return {{}, rounded(scene.view), shallowTester(scene, isCancelled)};
}

}  // namespace lab11::mandelbrot
