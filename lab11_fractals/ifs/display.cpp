#include "display.hpp"

#include <oneapi/tbb/parallel_for.h>

#include <atomic>
#include <cstdint>

#include "demos/function_colors.hpp"

#include "fast_game.hpp"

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

template <class Game>
void playBatch(Game&& game, const Scene& scene, int batch, Plot& plot) {
    Random random(static_cast<std::uint64_t>(scene.seed) << 32 | batch);
    const int count = std::min(pointsPerBatch, scene.system.pointsNumber - batch * pointsPerBatch);
    for (int i = 0; i < count; ++i) {
        plot.add(game.play(random));
    }
}

}  // namespace

void display(const Scene& scene, irg::Canvas& canvas) {
    Plot plot(scene);
    const FastGame fastGame(scene.system);
    const int batches = (scene.system.pointsNumber - 1) / pointsPerBatch + 1;
    for (int first = 0; first < batches && !canvas.isCancelled(); first += batchesPerRound) {
        tbb::parallel_for(first, std::min(first + batchesPerRound, batches), [&](int batch) {
            if (canvas.isCancelled()) {
                return;
            }
            if (scene.engine == irg::Engine::Fast) {
                playBatch(fastGame, scene, batch, plot);
            } else {
                playBatch(ChaosGame(scene.system), scene, batch, plot);
            }
        });
        // A long game uncovers its share of the rows after each round, which shows its progress.
        if (const int end = first + batchesPerRound; end < batches) {
            plot.show(canvas, scene.size.height * first / batches,
                      scene.size.height * end / batches);
        }
    }
    plot.show(canvas, 0, scene.size.height);
}

}  // namespace lab11::ifs
