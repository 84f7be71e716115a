// A run of pixels is traced one generation of rays at a time: all rays from the eye, then all that
// they give rise to, and so on. Runs are fixed, so the picture does not depend on the threads.

#include "render_fast.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <span>
#include <vector>

#include "../extras/sampling.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lab10_raytrace/fast/render_fast.cpp"
#include <hwy/foreach_target.h>  // compiles this file again for each instruction set

#include "ray_queue-inl.hpp"
#include "shade-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

constexpr std::size_t longestRun = 512;
constexpr double endless = std::numeric_limits<double>::infinity();

class RunTracer {
public:
    RunTracer(const PackedScene& scene, const View& view, const irg::Canvas& canvas)
        : scene_(scene), view_(view), canvas_(canvas) {}

    /// `first` is where in the picture the run of pixels begins.
    void paint(irg::Pixel first, std::span<const glm::dvec2> offsets, std::span<irg::Color> run) {
        length_ = run.size();
        for (std::size_t sample = 0; sample < offsets.size(); ++sample) {
            aim(first, offsets[sample]);
            traceFromEye();
            for (int depth = 1; next_.size() > 0 && !canvas_.isCancelled(); ++depth) {
                traceGeneration(depth);
            }
            if (canvas_.isCancelled()) {
                return;
            }
            addSample(sample == 0);
        }
        writeLevels(run);
    }

private:
    template <class Number>
    using Channels = std::array<std::array<Number, longestRun>, 3>;

    HWY_INLINE static Reals placesFrom(std::size_t first) {
        return hn::Iota(reals, 0) + all(static_cast<double>(first));
    }

    HWY_INLINE void setSample(std::size_t first, const Triples& values) {
        hn::Store(values.x, reals, &sample_[0][first]);
        hn::Store(values.y, reals, &sample_[1][first]);
        hn::Store(values.z, reals, &sample_[2][first]);
    }

    /// The vector form of Camera::rayThrough. In a loop of its own, its slow roots overlap.
    void aim(irg::Pixel pixel, glm::dvec2 offset) {
        const Camera camera = view_.camera;
        const irg::Size size = canvas_.size();
        const double y = size.height - 1 - (pixel.y + offset.y);
        const Vec3 ahead = camera.h * glm::normalize(camera.view);
        const Vec3 up = (-camera.b + (camera.b + camera.t) * y / size.height) * camera.yAxis;
        for (std::size_t first = 0; first < length_; first += lanes) {
            const Reals x = placesFrom(first) + all(pixel.x) + all(offset.x);
            const Reals across = all(-camera.l) + all(camera.l + camera.r) * x / all(size.width);
            setSample(first, normalize(all(ahead) + across * all(camera.xAxis) + all(up)));
        }
    }

    void traceFromEye() {
        for (std::size_t first = 0; first < length_; first += lanes) {
            const Rays rays{
                all(view_.camera.eye),
                {hn::Load(reals, &sample_[0][first]), hn::Load(reals, &sample_[1][first]),
                 hn::Load(reals, &sample_[2][first])},
                hn::FirstN(reals, std::min(lanes, length_ - first))};
            setSample(first, trace({rays.advanced(scene_.source.eyeOffset), all(1), all(1),
                                    placesFrom(first)},
                                   0));
        }
    }

    void traceGeneration(int depth) {
        std::swap(current_, next_);
        next_.clear();
        for (std::size_t first = 0; first < current_.size(); first += lanes) {
            const Packet packet = current_.packetAt(first);
            const Rows colors(packet.weight * trace(packet, depth));
            const Row pixels = rowOf(packet.pixel);
            for (std::size_t lane = 0; lane < std::min(lanes, current_.size() - first); ++lane) {
                const auto pixel = static_cast<int>(pixels[lane]);
                sample_[0][pixel] += colors.x[lane];
                sample_[1][pixel] += colors.y[lane];
                sample_[2][pixel] += colors.z[lane];
            }
        }
    }

    /// The colour of what the rays meet, without its bounces, which join the next generation.
    HWY_INLINE Triples trace(const Packet& packet, int depth) {
        const Rays& rays = packet.rays;
        const Hits hits = findHits(scene_, rays, all(endless), Goal::Nearest);
        if (none(hits.isMet()) || view_.settings.mask) {
            return choose(hits.isMet(), all(Rgb(1)), all(Rgb(0)));
        }
        const Spots spots(scene_, rays, hits);
        const Triples mirrored = rays.d - all(2) * dot(rays.d, spots.normal) * spots.normal;
        if (depth < view_.settings.depth) {
            Reals kref = spots.surface.kref;
            if (const Reals kt = spots.surface.kt; !none(kt > all(0))) {
                const Refraction refraction = refract(rays.d, spots);
                kref = choose(hn::And(kt > all(0), refraction.isTotallyReflected), kref + kt, kref);
                bounce(packet, spots, refraction.d, -1,
                       hn::IfThenZeroElse(refraction.isTotallyReflected, kt));
            }
            bounce(packet, spots, mirrored, 1, kref);
        }
        return shade(scene_, spots, mirrored);
    }

    /// `side` is 1 for a ray that goes back, and -1 for one that goes through.
    HWY_INLINE void bounce(const Packet& parent, const Spots& spots, Triples d, double side,
                           Reals k) {
        const Reals judged = parent.judged * hn::Min(hn::Abs(k), all(mostGain_));
        const Mask isWorthFollowing = hn::And(spots.isMet, judged > all(scene_.source.leastWeight));
        if (none(isWorthFollowing)) {
            return;
        }
        if (!none(spots.surface.isMesh)) {
            d = keptOnSide(d, all(side) * spots.side);
        }
        next_.push({leaving(scene_, {spots.point, d, isWorthFollowing}, all(endless)),
                    parent.weight * k, judged, parent.pixel});
    }

    void addSample(bool isFirst) {
        const hn::Rebind<float, RealTag> floats;
        const Reals scale = all(255.0 / view_.samples);
        for (std::size_t channel = 0; channel < 3; ++channel) {
            for (std::size_t first = 0; first < length_; first += lanes) {
                const Reals value = hn::Load(reals, &sample_[channel][first]);
                const Reals clamped = hn::IfThenElseZero(value > all(0), hn::Min(value, all(1)));
                float* const sum = &levels_[channel][first];
                const auto before =
                    isFirst ? hn::Set(floats, 0.5F) : hn::Load(floats, sum);  // so it rounds
                hn::Store(before + hn::DemoteTo(floats, clamped * scale), floats, sum);
            }
        }
    }

    void writeLevels(std::span<irg::Color> run) const {
        const hn::CappedTag<float, 16> floats;
        const hn::RebindToSigned<decltype(floats)> wholes;
        const hn::Rebind<std::uint8_t, decltype(floats)> bytes;
        std::array<std::uint8_t, 3 * longestRun> packed;
        for (std::size_t first = 0; first < length_; first += hn::Lanes(floats)) {
            const auto channel = [&](std::size_t index) HWY_ATTR {
                return hn::DemoteTo(
                    bytes, hn::ConvertTo(wholes, hn::Load(floats, &levels_[index][first])));
            };
            hn::StoreInterleaved3(channel(0), channel(1), channel(2), bytes, &packed[3 * first]);
        }
        std::memcpy(static_cast<void*>(run.data()), packed.data(), run.size_bytes());
    }

    alignas(
        64) Channels<double> sample_;  ///< the directions of the sample in hand, then its colours
    alignas(64) Channels<float> levels_{};  ///< the mean of the samples, from 0 to 255
    const PackedScene& scene_;
    const View& view_;
    const irg::Canvas& canvas_;
    double mostGain_ = scene_.source.mostGain();
    std::size_t length_ = 0;
    RayQueue current_;
    RayQueue next_;
};

void paintRuns(const PackedScene& scene, const View& view, irg::Canvas& canvas) {
    constexpr int rowsPerBand = 8;
    const std::vector<glm::dvec2> offsets = sampleOffsets(view.samples);
    canvas.paintBands(rowsPerBand, [&](int firstRow, irg::Image& band) HWY_ATTR {
        RunTracer tracer(scene, view, canvas);
        for (int y = 0; y < band.size().height && !canvas.isCancelled(); ++y) {
            const std::span<irg::Color> row = band.row(y);
            for (std::size_t x = 0; x < row.size(); x += longestRun) {
                tracer.paint({static_cast<int>(x), firstRow + y}, offsets,
                             row.subspan(x, std::min(longestRun, row.size() - x)));
            }
        }
    });
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lab10::fast {

// Highway's own choice needs its library, and version 1.0 of that spends 4 ms of every start on
// calibrating a timer.
std::vector<Kernel> kernels() {
    std::vector<Kernel> usable;
#if HWY_ARCH_X86
    const bool hasSse4 = __builtin_cpu_supports("sse4.2");
    const bool hasAvx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                         __builtin_cpu_supports("bmi2");
    const bool hasAvx512 = __builtin_cpu_supports("avx512vl") &&
                           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
    usable = {{"AVX-512", hasAvx512 ? HWY_CHOOSE_AVX3(paintRuns) : nullptr},
              {"AVX2", hasAvx2 ? HWY_CHOOSE_AVX2(paintRuns) : nullptr},
              {"SSE4", hasSse4 ? HWY_CHOOSE_SSE4(paintRuns) : nullptr}};
    std::erase_if(usable, [](const Kernel& kernel) { return kernel.render == nullptr; });
#endif
    usable.push_back({"baseline", HWY_STATIC_DISPATCH(paintRuns)});
    return usable;
}

}  // namespace lab10::fast
#endif
