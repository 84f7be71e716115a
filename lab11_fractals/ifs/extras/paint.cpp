#include "paint.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <vector>

#include "../demos/function_colors.hpp"
#include "../display.hpp"
#include "../fast/fast_game.hpp"
#include "system/all_cores.hpp"

namespace lab11::ifs {
namespace {

/// Each batch has random numbers of its own, so it does not matter which thread plays it.
constexpr int pointsPerBatch = 8192;
constexpr int batchesPerRound = 256;

/// The pixels that points have hit. A pixel's mark is 0, or 1 + the highest ink that has come to
/// it, so any thread may add points, in any order.
class Plot {
public:
    explicit Plot(const Scene& scene)
        : size_(scene.size),
          placement_(scene.placement()),
          colorsByFunction_(scene.colorsByFunction),
          marks_(static_cast<std::size_t>(size_.width) * size_.height) {}

    void add(const Sample& sample) {
        const irg::Pixel pixel = placement_.pixelOf(sample.point, size_);
        if (!size_.contains(pixel)) {
            return;
        }
        const auto ink = static_cast<std::uint8_t>(1 + sample.lastFunction % inks.size());
        std::atomic<std::uint8_t>& mark = marks_[indexOf(pixel)];
        for (std::uint8_t seen = mark; seen < ink && !mark.compare_exchange_weak(seen, ink);) {
        }
    }

    void show(irg::Canvas& canvas, int firstRow, int endRow) const {
        irg::Image row({size_.width, 1});
        for (int y = firstRow; y < endRow; ++y) {
            for (int x = 0; x < size_.width; ++x) {
                row[{x, 0}] = colorOf(marks_[indexOf({x, y})]);
            }
            canvas.show(y, row);
        }
    }

private:
    [[nodiscard]] irg::Color colorOf(std::uint8_t mark) const {
        if (mark == 0) {
            return irg::colors::white;
        }
        return colorsByFunction_ ? inks[mark - 1].color : irg::colors::black;
    }

    [[nodiscard]] std::size_t indexOf(irg::Pixel pixel) const {
        return static_cast<std::size_t>(pixel.y) * size_.width + pixel.x;
    }

    irg::Size size_;
    Placement placement_;
    bool colorsByFunction_;
    std::vector<std::atomic<std::uint8_t>> marks_;
};

int batchesOf(const Scene& scene) {
    return (scene.system.pointsNumber - 1) / pointsPerBatch + 1;
}

int pointsOf(const Scene& scene, int batch) {
    return std::min(pointsPerBatch, scene.system.pointsNumber - batch * pointsPerBatch);
}

Random randomOf(const Scene& scene, int batch) {
    return Random(static_cast<std::uint64_t>(scene.seed) << 32 | batch);
}

/// Says when a window should get the points so far: at once, and then 25 times a second.
class Glimpses {
public:
    explicit Glimpses(const Scene& scene) : isWanted_(*scene.isWatched) {}

    /// Any thread may call it. One at a time runs `show`, and the others play on.
    template <class Show>
    void offer(const Show& show) {
        using Clock = std::chrono::steady_clock;
        const std::unique_lock lock(mutex_, std::try_to_lock);
        if (isWanted_ && lock && Clock::now() >= next_) {
            show();
            next_ = Clock::now() + std::chrono::milliseconds(40);
        }
    }

private:
    bool isWanted_;
    std::mutex mutex_;
    std::chrono::steady_clock::time_point next_;
};

/// `play` makes a Sample from random numbers.
template <class Play>
void paintOnAllCores(const Scene& scene, irg::Canvas& canvas, const Play& play) {
    constexpr int pointsPerOffer = 2048;
    Plot plot(scene);
    Glimpses glimpses(scene);
    const int batches = batchesOf(scene);
    for (int first = 0; first < batches && !canvas.isCancelled(); first += batchesPerRound) {
        irg::onAllCores(std::min(batchesPerRound, batches - first), [&](int number) {
            const int batch = first + number;
            Random random = randomOf(scene, batch);
            for (int left = pointsOf(scene, batch); left > 0 && !canvas.isCancelled(); --left) {
                plot.add(play(random));
                if (left % pointsPerOffer == 1) {
                    glimpses.offer([&] { plot.show(canvas, 0, scene.size.height); });
                }
            }
        });
        // The canvas counts progress in rows, so a long game shows its share after each round.
        if (const int end = first + batchesPerRound; end < batches) {
            plot.show(canvas, scene.size.height * first / batches,
                      scene.size.height * end / batches);
        }
    }
    plot.show(canvas, 0, scene.size.height);
}

/// The lesson's display gets a few points at a time, so that new input can cancel the picture.
void paintByLesson(const Scene& scene, irg::Canvas& canvas) {
    constexpr int pointsPerCall = 64;
    System few = scene.system;
    few.placement = scene.placement();
    irg::Image picture(scene.size, irg::colors::white);
    Glimpses glimpses(scene);
    for (int batch = 0; batch < batchesOf(scene) && !canvas.isCancelled(); ++batch) {
        Random random = randomOf(scene, batch);
        for (int left = pointsOf(scene, batch); left > 0 && !canvas.isCancelled();
             left -= pointsPerCall) {
            few.pointsNumber = std::min(left, pointsPerCall);
            display(few, random, picture);
            glimpses.offer([&] { canvas.show(0, picture); });
        }
    }
    canvas.show(0, picture);
}

/// The same points in colour. The lesson keeps no last function, so that step is made here.
void paintByLessonInColor(const Scene& scene, irg::Canvas& canvas) {
    System shorter = scene.system;
    --shorter.limit;
    paintOnAllCores(scene, canvas, [&](Random& random) {
        const Point point = makePoint(shorter, random);
        const std::size_t row = chooseFunction(shorter.functions, randomFraction(random));
        return Sample{transform(shorter.functions[row], point), row};
    });
}

}  // namespace

void paint(const Scene& scene, irg::Canvas& canvas) {
    if (scene.engine == irg::Engine::Fast) {
        const FastGame game(scene.system);
        paintOnAllCores(scene, canvas, [&](Random& random) { return game.play(random); });
    } else if (scene.colorsByFunction) {
        paintByLessonInColor(scene, canvas);
    } else {
        paintByLesson(scene, canvas);
    }
}

}  // namespace lab11::ifs
