// A tile of pixels is traced one generation of rays at a time: all rays from the eye, then all that
// they give rise to, and so on. Tiles are fixed, so the picture does not depend on the threads.

#include "render_fast.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <span>
#include <vector>

#include "../extras/sampling.hpp"
#include "painter/kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lab10_raytrace/fast/render_fast.cpp"
#include <hwy/foreach_target.h>  // compiles this file again for each instruction set

#include "ray_queue-inl.hpp"
#include "shade-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

constexpr int tileWidth = 32;
constexpr int tileHeight = 16;
constexpr std::size_t tileArea = std::size_t{tileWidth} * tileHeight;
constexpr double endless = std::numeric_limits<double>::infinity();

/// The least and the greatest of many triples. NaN does not count.
struct Extremes {
    Triples least;
    Triples most;

    HWY_INLINE Extremes() : least(all(Vec3(endless))), most(all(Vec3(-endless))) {}

    HWY_INLINE void add(const Triples& a, Mask counts) {
        const auto widen = [&](Reals value, Reals& low, Reals& high) HWY_ATTR {
            low = choose(hn::And(counts, value < low), value, low);
            high = choose(hn::And(counts, value > high), value, high);
        };
        widen(a.x, least.x, most.x);
        widen(a.y, least.y, most.y);
        widen(a.z, least.z, most.z);
    }

    [[nodiscard]] HWY_INLINE Bounds bounds() const {
        const auto low = [](Reals a) HWY_ATTR { return hn::GetLane(hn::MinOfLanes(reals, a)); };
        const auto high = [](Reals a) HWY_ATTR { return hn::GetLane(hn::MaxOfLanes(reals, a)); };
        return {{low(least.x), low(least.y), low(least.z)},
                {high(most.x), high(most.y), high(most.z)}};
    }
};

class TileTracer {
public:
    TileTracer(const PackedScene& scene, const View& view, const irg::Canvas& canvas)
        : scene_(scene), view_(view), canvas_(canvas) {}

    /// `corner` is where in the picture the tile begins. The band starts black.
    void paint(irg::Pixel corner, std::span<const glm::dvec2> offsets, irg::Image& band) {
        size_ = {std::min(tileWidth, band.size().width - corner.x), band.size().height};
        const Shortlist inSight = seenThrough(corner);
        if (inSight.isEmpty()) {
            return;
        }
        for (std::size_t sample = 0; sample < offsets.size(); ++sample) {
            aim(corner, offsets[sample]);
            for (int depth = 0; next_.size() > 0; ++depth) {
                if (canvas_.isCancelled()) {
                    return;
                }
                std::swap(current_, next_);
                next_.clear();
                findAllHits(depth == 0 ? inSight : aheadOfCurrent());
                shadeAllHits(depth);
            }
            addSample(sample == 0);
        }
        writeLevels(corner.x, band);
    }

private:
    template <class Number>
    using Channels = std::array<std::array<Number, tileArea>, 3>;

    /// Camera::rayThrough for these columns of a row, before it normalises.
    [[nodiscard]] HWY_INLINE Triples toPlane(Reals x, double row) const {
        const Camera& camera = view_.camera;
        const auto [width, height] = canvas_.size();
        const double up = -camera.b + (camera.b + camera.t) * (height - 1 - row) / height;
        const Reals across = all(-camera.l) + all(camera.l + camera.r) * x / all(width);
        return all(ahead_) + across * all(camera.xAxis) + all(up * camera.yAxis);
    }

    /// Every sample lies within half a pixel of its pixel.
    [[nodiscard]] Shortlist seenThrough(irg::Pixel corner) const {
        Extremes d;
        for (const int x : {corner.x - 1, corner.x + size_.width}) {
            d.add(toPlane(all(x), corner.y - 1), hn::FirstN(reals, 1));
            d.add(toPlane(all(x), corner.y + size_.height), hn::FirstN(reals, 1));
        }
        return shortlistOf(scene_, {view_.camera.eye, view_.camera.eye}, d.bounds());
    }

    void aim(irg::Pixel corner, glm::dvec2 offset) {
        for (int left = 0; left < size_.width; left += lanes) {
            const Reals columns = hn::Iota(reals, 0) + all(left);
            const Reals x = columns + all(corner.x) + all(offset.x);
            for (int y = 0; y < size_.height; ++y) {
                const Triples d = normalize(toPlane(x, corner.y + y + offset.y));
                const Rays rays{all(view_.camera.eye), d, columns < all(size_.width)};
                const Reals pixels = columns + all(y * tileWidth);
                next_.push({rays.advanced(scene_.source.eyeOffset), all(1), all(1), pixels});
            }
        }
    }

    [[nodiscard]] Shortlist aheadOfCurrent() const {
        Extremes starts;
        Extremes d;
        for (std::size_t first = 0; first < current_.size(); first += lanes) {
            const Rays rays = current_.packetAt(first).rays;
            starts.add(rays.start, rays.isActive);
            d.add(rays.d, rays.isActive);
        }
        return shortlistOf(scene_, starts.bounds(), d.bounds());
    }

    /// Also lists what may stand between these places and each light.
    void findAllHits(const Shortlist& list) {
        hits_.resize(std::max(hits_.size(), current_.size() / lanes + 1));
        Extremes points;
        for (std::size_t first = 0; first < current_.size(); first += lanes) {
            const Rays rays = current_.packetAt(first).rays;
            const Hits hits = findHits(scene_, list, rays, all(endless), Goal::Nearest);
            hits_[first / lanes] = {rowOf(hits.lambda), rowOf(hits.rank)};
            points.add(rays.at(hits.lambda), hits.isMet());
        }
        const Bounds start = points.bounds();
        for (std::size_t i = 0; i < obstacles_.size(); ++i) {
            const Vec3 light = scene_.source.sources[i].position;
            const Bounds d{light - start.least, light - start.most};
            // The rays start an offset on, so a level floor is no obstacle to its own points.
            const double first = usualOffset / Bounds{d.most, d.least}.reach();
            if (!scene_.source.hasMeshes) {  // whose shadow rays start off their triangles
                obstacles_[i] = shortlistOf(scene_, start, d, first, 1);
            }
            obstacles_[i].light = i;
        }
    }

    void shadeAllHits(int depth) {
        for (std::size_t first = 0; first < current_.size(); first += lanes) {
            const auto& [lambdas, ranks] = hits_[first / lanes];
            const Hits hits{hn::LoadU(reals, lambdas.data()), hn::LoadU(ints, ranks.data())};
            if (!none(hits.isMet())) {
                const Packet packet = current_.packetAt(first);
                addToSample(packet, packet.weight * colorAt(packet, hits, depth));
            }
        }
    }

    HWY_INLINE void addToSample(const Packet& packet, const Triples& color) {
        const auto first = static_cast<int>(hn::GetLane(packet.pixel));
        const Mask isInRow = packet.pixel == hn::Iota(reals, 0) + all(first);
        if (hn::AllTrue(reals, hn::And(packet.rays.isActive, isInRow))) {
            const auto add = [&](double* sum, Reals more)
                                 HWY_ATTR { hn::StoreU(hn::LoadU(reals, sum) + more, reals, sum); };
            add(&sample_[0][first], color.x);
            add(&sample_[1][first], color.y);
            add(&sample_[2][first], color.z);
            return;
        }
        const Rows colors(color);
        const Row pixels = rowOf(packet.pixel);
        for (unsigned left = bitsOf(packet.rays.isActive); left != 0;) {
            const int lane = takeLane(left);
            const auto pixel = static_cast<int>(pixels[lane]);
            sample_[0][pixel] += colors.x[lane];
            sample_[1][pixel] += colors.y[lane];
            sample_[2][pixel] += colors.z[lane];
        }
    }

    /// The colour of what the rays meet, without its bounces, which join the next generation.
    HWY_INLINE Triples colorAt(const Packet& packet, const Hits& hits, int depth) {
        const Rays& rays = packet.rays;
        if (view_.settings.mask) {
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
        return shade(scene_, obstacles_, spots, mirrored);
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
            for (std::size_t first = 0; first < tileArea; first += lanes) {
                const Reals value = hn::Load(reals, &sample_[channel][first]);
                hn::Store(all(0), reals, &sample_[channel][first]);
                const Reals clamped = hn::IfThenElseZero(value > all(0), hn::Min(value, all(1)));
                float* const sum = &levels_[channel][first];
                const auto before =
                    isFirst ? hn::Set(floats, 0.5F) : hn::Load(floats, sum);  // so it rounds
                hn::Store(before + hn::DemoteTo(floats, clamped * scale), floats, sum);
            }
        }
    }

    void writeLevels(int left, irg::Image& band) const {
        const hn::CappedTag<float, 16> floats;
        const hn::RebindToSigned<decltype(floats)> wholes;
        const hn::Rebind<std::uint8_t, decltype(floats)> bytes;
        std::array<std::uint8_t, 3 * tileArea> packed;
        for (std::size_t first = 0; first < tileArea; first += hn::Lanes(floats)) {
            const auto channel = [&](std::size_t index) HWY_ATTR {
                return hn::DemoteTo(
                    bytes, hn::ConvertTo(wholes, hn::Load(floats, &levels_[index][first])));
            };
            hn::StoreInterleaved3(channel(0), channel(1), channel(2), bytes, &packed[3 * first]);
        }
        for (int y = 0; y < size_.height; ++y) {
            const auto row = std::as_writable_bytes(band.row(y).subspan(left, size_.width));
            std::memcpy(row.data(), &packed[sizeof(irg::Color) * tileWidth * y], row.size());
        }
    }

    alignas(64) Channels<double> sample_{};  ///< the colours of the sample in hand
    alignas(64) Channels<float> levels_{};   ///< the mean of the samples, from 0 to 255
    const PackedScene& scene_;
    const View& view_;
    const irg::Canvas& canvas_;
    Vec3 ahead_ = view_.camera.h * glm::normalize(view_.camera.view);
    double mostGain_ = scene_.source.mostGain();
    irg::Size size_;
    std::vector<std::pair<Row, IntRow>> hits_;  ///< those of each current packet
    std::vector<Shortlist> obstacles_{scene_.source.sources.size()};
    RayQueue current_;
    RayQueue next_;
};

void paintTiles(const PackedScene& scene, const View& view, irg::Canvas& canvas) {
    const std::vector<glm::dvec2> offsets = sampleOffsets(view.samples);
    canvas.paintBands(tileHeight, [&](int firstRow, irg::Image& band) HWY_ATTR {
        TileTracer tracer(scene, view, canvas);
        for (int x = 0; x < band.size().width && !canvas.isCancelled(); x += tileWidth) {
            tracer.paint({x, firstRow}, offsets, band);
        }
    });
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lab10::fast {

void render(const PackedScene& scene, const View& view, irg::Canvas& canvas) {
    IRG_BEST_KERNEL(paintTiles)(scene, view, canvas);
}

}  // namespace lab10::fast
#endif
