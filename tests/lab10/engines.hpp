// Pictures of a scene from either engine, for the tests of lab 10.
#pragma once

#include <gtest/gtest.h>

#include "lab10_raytrace/fast/render_fast.hpp"
#include "painter/kernels.hpp"
#include "support/pictures.hpp"

#include "scenes.hpp"

namespace lab10::test {

// The sanitizers make the reference a hundred times slower.
#ifdef NDEBUG
inline constexpr irg::Size size{70, 46};
#else
inline constexpr irg::Size size{22, 18};
#endif

inline irg::Image paint(const irg::Painter::Job& job, int threads = 2) {
    irg::Painter painter;
    painter.setThreads(threads);
    painter.request(size, job);
    return painter.finish();
}

inline irg::Image referenceOf(const ExtendedScene& scene, View view = {}) {
    view.camera = scene.camera;
    return paint([&](irg::Canvas& canvas) { renderReference(scene, view, canvas); });
}

/// Within 1 of 255 on every pixel, in every instruction set and on one thread or two.
inline void expectAgreement(const irg::TextFile& file, View view = {}) {
    SCOPED_TRACE(file.name());
    const ExtendedScene scene = readScene(file);
    view.camera = scene.camera;
    const irg::Image reference = referenceOf(scene, view);
    EXPECT_LT(irg::test::countPixels(reference, irg::colors::black),
              size.width * size.height * 0.9);
    if constexpr (fast::hasHighway) {
        const fast::PackedScene packed(scene);
        const auto job = [&](irg::Canvas& canvas) { fast::render(packed, view, canvas); };
        for (const irg::Instructions widest : irg::allInstructions) {
            SCOPED_TRACE(static_cast<int>(irg::widestAllowed = widest));
            const irg::Image picture = paint(job);
            EXPECT_TRUE(irg::test::samePicture(reference, picture, {.levels = 1}));
            EXPECT_TRUE(picture == paint(job, 1));
        }
        irg::widestAllowed = irg::allInstructions.front();
    }
}

}  // namespace lab10::test
