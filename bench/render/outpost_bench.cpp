// The outpost's frame rate, from its first view and along its tour, and the time to its first
// frame.

#include <iostream>

#include "companions/outpost/display.hpp"
#include "system/memory.hpp"

#include "frames.hpp"

namespace irg::bench {
namespace {

constexpr int frames = 40;
enum Switch { Night = 1, Tour = 2, Storm = 4 };

outpost::Model shippedOutpost() {
    outpost::Model model;
    model.setWorld(render::loadWorld(outpost::defaultScene(), std::cerr));
    return model;
}

/// First, before any other benchmark has loaded the driver.
void start(benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
        tuneHeap();
        const outpost::Model model = shippedOutpost();
        OffscreenContext context;
        context.makeCurrent(picture);
        outpost::Display(render::Antialiasing::Automatic).draw(model, picture);
        glFinish();
    }
}
BENCHMARK(start)->Apply(inMilliseconds)->Iterations(1);

/// The tour is drawn at evenly spaced places along one lap, after a lap that is not timed.
void frame(benchmark::State& state, int switches) {
    outpost::Model model = shippedOutpost();
    if ((switches & Night) != 0) {
        model.toggleNight();
    }
    const bool tours = (switches & Tour) != 0;
    if (tours) {
        model.toggleTour();
    }
    model.isRaining = (switches & Storm) != 0;
    if (model.isRaining) {
        model.toggleWind();
    }
    const double step = tours ? model.world().scene.tour.value().seconds / frames : 0.05;
    timeDisplay<outpost::Display>(
        state, model, [&] { model.advance(step); }, tours ? frames : 3);
}

void configure(benchmark::internal::Benchmark* benchmark) {
    benchmark->Apply(inMilliseconds)->Iterations(frames);
}
BENCHMARK_CAPTURE(frame, day, 0)->Apply(configure);
BENCHMARK_CAPTURE(frame, night, Night)->Apply(configure);
BENCHMARK_CAPTURE(frame, storm, Storm)->Apply(configure);
BENCHMARK_CAPTURE(frame, dayTour, Tour)->Apply(configure);
BENCHMARK_CAPTURE(frame, nightTour, Night | Tour)->Apply(configure);

}  // namespace
}  // namespace irg::bench
