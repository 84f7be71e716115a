// Rays that wait for their turn, packed without gaps so that every packet is full.
// Highway includes this once for each instruction set, so it has no include guard.

#include <algorithm>
#include <bit>
#include <vector>

#include "lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

/// Rays with the pixel of their tile that each belongs to, and its share in that pixel.
struct Packet {
    Rays rays;
    Reals weight;
    Reals judged;  ///< the weight as ExtendedTracer::after counts it
    Reals pixel;   ///< a whole number
};

class RayQueue {
public:
    [[nodiscard]] std::size_t size() const { return size_; }
    void clear() { size_ = 0; }

    /// Takes the active rays.
    HWY_INLINE void push(const Packet& packet) {
        const Rays& rays = packet.rays;
        const unsigned active = bitsOf(rays.isActive);
        if (active == 0) {
            return;
        }
        if (size_ + 2 * lanes > capacity_) {  // room to write and to read a whole packet
            grow();
        }
        const Ints from = hn::PromoteTo(ints, hn::LoadU(halfInts, lanesOfBits[active].data()));
        double* const end = &values_[size_];
        const std::size_t stride = capacity_;
        const auto write = [&](std::size_t field, Reals values) HWY_ATTR {
            hn::StoreU(pick(values, from), reals, end + field * stride);
        };
        write(0, rays.start.x);
        write(1, rays.start.y);
        write(2, rays.start.z);
        write(3, rays.d.x);
        write(4, rays.d.y);
        write(5, rays.d.z);
        write(6, packet.weight);
        write(7, packet.judged);
        write(8, packet.pixel);
        size_ += std::popcount(active);
    }

    [[nodiscard]] HWY_INLINE Packet packetAt(std::size_t first) const {
        const Triples start{read(0, first), read(1, first), read(2, first)};
        const Triples d{read(3, first), read(4, first), read(5, first)};
        return {{start, d, hn::FirstN(reals, std::min(lanes, size_ - first))},
                read(6, first),
                read(7, first),
                read(8, first)};
    }

private:
    [[nodiscard]] HWY_INLINE Reals read(std::size_t field, std::size_t first) const {
        return hn::LoadU(reals, &values_[field * capacity_ + first]);
    }

    void grow() {
        const std::size_t larger = 2 * capacity_ + 552;  // no multiple of the cache's 4 KB stride
        std::vector<double> moved(fields * larger);
        for (std::size_t field = 0; field < fields; ++field) {
            std::copy_n(values_.data() + field * capacity_, size_, &moved[field * larger]);
        }
        values_.swap(moved);
        capacity_ = larger;
    }

    static constexpr std::size_t fields = 9;

    std::vector<double> values_;  ///< one field after another
    std::size_t capacity_ = 0;
    std::size_t size_ = 0;
};

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
