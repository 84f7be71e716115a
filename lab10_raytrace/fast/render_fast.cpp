// A tile of pixels is traced one generation of rays at a time: all rays from the eye, then all that
// they give rise to, and so on. Tiles are fixed, so the picture does not depend on the threads.

#include "render_fast.hpp"

#include <algorithm>
#include <limits>
#include <span>

#include "../extras/sampling.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lab10_raytrace/fast/render_fast.cpp"
#include <hwy/foreach_target.h>  // compiles this file again for each instruction set

#include "ray_queue-inl.hpp"
#include "shade-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

// A tile is strips of 4 by 16 pixels, each numbered row by row, so that 16 in a run are a square.
constexpr int stripWidth = 4;
constexpr int tileHeight = 16;
constexpr int stripSize = stripWidth * tileHeight;
constexpr int tileWidth = 64;
constexpr int tileSize = tileWidth * tileHeight;

class TileTracer {
public:
    TileTracer(const PackedScene& scene, const View& view, const irg::Canvas& canvas)
        : scene_(scene), view_(view), canvas_(canvas) {}

    /// `corner` is the tile's top left pixel in the picture, and the band is its rows.
    void paint(irg::Pixel corner, std::span<const glm::dvec2> offsets, irg::Image& band) {
        const int width = std::min(tileWidth, band.size().width - corner.x);
        pixelCount_ = static_cast<std::size_t>((width + stripWidth - 1) / stripWidth) * stripSize;
        for (std::size_t sample = 0; sample < offsets.size() && !canvas_.isCancelled(); ++sample) {
            traceFromEye(glm::dvec2(corner.x, corner.y) + offsets[sample]);
            for (int depth = 1; next_.size() > 0 && !canvas_.isCancelled(); ++depth) {
                traceGeneration(depth);
            }
            addSample(sample == 0);
        }
        if (!canvas_.isCancelled()) {
            writeLevels(corner.x, width, band);
        }
    }

private:
    using Channels = std::array<std::array<float, tileSize>, 3>;

    void traceFromEye(glm::dvec2 corner) {
        const Camera& camera = view_.camera;
        const irg::Size size = canvas_.size();
        const Triples eye = all(Float3(camera.eye - scene_.origin));
        // From the picture's middle, where the ray is the view vector, to keep the most digits.
        const Triples ahead = all(Float3(glm::normalize(camera.view)));
        const Triples right = all(Float3(2 * camera.r / camera.h / size.width * camera.xAxis));
        const Triples down = all(Float3(-2 * camera.t / camera.h / size.height * camera.yAxis));
        const glm::vec2 from = corner - glm::dvec2(size.width / 2.0, size.height / 2.0 - 1);
        for (std::size_t first = 0; first < pixelCount_; first += lanes) {
            const Floats pixel = hn::Iota(floats, 0) + all(static_cast<float>(first));
            const Floats strip = hn::Floor(pixel * all(1.0F / stripSize));
            const Floats run = hn::Floor(pixel * all(1.0F / stripWidth));
            const Floats column = pixel + (strip - run) * all(stripWidth);
            const Floats row = run - strip * all(tileHeight);
            const Triples d =
                plusTimes(plusTimes(ahead, column + all(from.x), right), row + all(from.y), down);
            const Mask isActive = hn::FirstN(floats, lanes);
            const Triples color = trace({{eye, normalize(d), isActive}, all(1), pixel}, 0);
            hn::Store(color.x, floats, &sample_[0][first]);
            hn::Store(color.y, floats, &sample_[1][first]);
            hn::Store(color.z, floats, &sample_[2][first]);
        }
    }

    void traceGeneration(int depth) {
        std::swap(current_, next_);
        next_.clear();
        for (std::size_t first = 0; first < current_.size(); first += lanes) {
            const Packet packet = current_.packetAt(first);
            alignas(64) Row3 colors;
            alignas(64) IntRow pixels;
            store(packet.weight * trace(packet, depth), colors);
            hn::Store(hn::ConvertTo(ints, packet.pixel), ints, pixels.data());
            for (std::size_t lane = 0; lane < std::min(lanes, current_.size() - first); ++lane) {
                sample_[0][pixels[lane]] += colors[0][lane];
                sample_[1][pixels[lane]] += colors[1][lane];
                sample_[2][pixels[lane]] += colors[2][lane];
            }
        }
    }

    /// The colour of what the rays meet, without its bounces, which join the next generation.
    Triples trace(const Packet& packet, int depth) {
        const Rays& rays = packet.rays;
        MeshHits meshHits;
        const Hits hits =
            findNearest(scene_, rays, all(std::numeric_limits<float>::max()), meshHits);
        if (none(hits.isMet()) || view_.settings.mask) {
            return choose(hits.isMet(), all(Float3(1)), all(Float3(0)));
        }
        const Spots spots = locate(scene_, rays, hits, meshHits);
        const Triples mirrored =
            plusTimes(rays.d, all(-2) * dot(rays.d, spots.normal), spots.normal);
        if (depth < view_.settings.depth) {
            Floats kref = spots.surface.kref;
            if (const Floats kt = spots.surface.kt; !none(kt > all(0))) {
                const Refraction refraction = refract(rays.d, spots);
                kref = choose(refraction.isTotallyReflected, kref + kt, kref);
                bounce(packet, spots, refraction.d,
                       hn::IfThenZeroElse(refraction.isTotallyReflected, kt));
            }
            bounce(packet, spots, mirrored, kref);
        }
        return shade(scene_, spots, mirrored);
    }

    HWY_INLINE void bounce(const Packet& parent, const Spots& spots, const Triples& d, Floats k) {
        const Floats weight = parent.weight * k;
        const Mask isWorthFollowing =
            hn::And(spots.isMet, hn::Abs(weight) > all(scene_.leastWeight));
        next_.push({spots.leave(spots.point, d, isWorthFollowing), weight, parent.pixel});
    }

    void addSample(bool isFirst) {
        const Floats scale = all(255.0F / static_cast<float>(view_.samples));
        for (std::size_t channel = 0; channel < 3; ++channel) {
            for (std::size_t first = 0; first < pixelCount_; first += lanes) {
                const Floats value = hn::Load(floats, &sample_[channel][first]);
                const Floats clamped = hn::IfThenElseZero(value > all(0), hn::Min(value, all(1)));
                float* const sum = &levels_[channel][first];
                const Floats before = isFirst ? all(0.5F) : hn::Load(floats, sum);  // so it rounds
                hn::Store(hn::MulAdd(clamped, scale, before), floats, sum);
            }
        }
    }

    void writeLevels(int left, int width, irg::Image& band) const {
        alignas(64) std::array<std::int32_t, tileSize> packed;
        for (std::size_t first = 0; first < pixelCount_; first += lanes) {
            const Ints red = hn::ConvertTo(ints, hn::Load(floats, &levels_[0][first]));
            const Ints green = hn::ConvertTo(ints, hn::Load(floats, &levels_[1][first]));
            const Ints blue = hn::ConvertTo(ints, hn::Load(floats, &levels_[2][first]));
            hn::Store(red | hn::ShiftLeft<8>(green) | hn::ShiftLeft<16>(blue), ints,
                      &packed[first]);
        }
        for (int y = 0; y < band.size().height; ++y) {
            const std::span<irg::Color> row = band.row(y).subspan(left, width);
            for (std::size_t x = 0; x < row.size(); ++x) {
                const std::int32_t bits =
                    packed[x / stripWidth * stripSize + y * stripWidth + x % stripWidth];
                row[x] = {static_cast<std::uint8_t>(bits), static_cast<std::uint8_t>(bits >> 8),
                          static_cast<std::uint8_t>(bits >> 16)};
            }
        }
    }

    alignas(64) Channels sample_;  ///< the colours of the sample in hand
    alignas(64) Channels levels_;  ///< the mean of the samples, from 0 to 255
    const PackedScene& scene_;
    const View& view_;
    const irg::Canvas& canvas_;
    std::size_t pixelCount_ = 0;
    RayQueue current_;
    RayQueue next_;
};

void paintTiles(const PackedScene& scene, const View& view, irg::Canvas& canvas) {
    const std::vector<glm::dvec2> offsets = sampleOffsets(view.samples);
    canvas.paintBands(tileHeight, [&](int firstRow, irg::Image& band) HWY_ATTR {
        TileTracer tracer(scene, view, canvas);
        for (int left = 0; left < band.size().width; left += tileWidth) {
            tracer.paint({left, firstRow}, offsets, band);
        }
    });
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lab10::fast {

HWY_EXPORT(paintTiles);

void renderFast(const PackedScene& scene, const View& view, irg::Canvas& canvas) {
    HWY_DYNAMIC_DISPATCH(paintTiles)(scene, view, canvas);
}

}  // namespace lab10::fast
#endif
