// Rays that wait for their turn, packed without gaps so that every packet is full.
// Highway includes this once for each instruction set.
#if defined(LAB10_QUEUE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LAB10_QUEUE_INL
#undef LAB10_QUEUE_INL
#else
#define LAB10_QUEUE_INL
#endif

#include <algorithm>
#include <vector>

#include "lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

/// Rays with the pixel of their tile that each belongs to, and its share in that pixel.
struct Packet {
    Rays rays;
    Floats weight;
    Floats pixel;  ///< a whole number
};

class RayQueue {
public:
    [[nodiscard]] std::size_t size() const { return size_; }
    void clear() { size_ = 0; }

    /// Takes the active rays.
    HWY_INLINE void push(const Packet& packet) {
        const Rays& rays = packet.rays;
        if (none(rays.isActive)) {
            return;
        }
        if (size_ + 2 * lanes > columns_[0].size()) {  // room to write and to read a whole packet
            grow();
        }
        const std::array<Floats, 8> fields{rays.start.x, rays.start.y, rays.start.z,  rays.d.x,
                                           rays.d.y,     rays.d.z,     packet.weight, packet.pixel};
        for (std::size_t field = 0; field < fields.size(); ++field) {
            hn::StoreU(hn::Compress(fields[field], rays.isActive), floats, &columns_[field][size_]);
        }
        size_ += hn::CountTrue(floats, rays.isActive);
    }

    [[nodiscard]] HWY_INLINE Packet packetAt(std::size_t first) const {
        const Triples start{read(0, first), read(1, first), read(2, first)};
        const Triples d{read(3, first), read(4, first), read(5, first)};
        return {{start, normalize(d), hn::FirstN(floats, std::min(lanes, size_ - first))},
                read(6, first),
                read(7, first)};
    }

private:
    [[nodiscard]] HWY_INLINE Floats read(std::size_t field, std::size_t first) const {
        return hn::LoadU(floats, &columns_[field][first]);
    }

    void grow() {
        for (std::vector<float>& column : columns_) {
            column.resize(2 * size_ + 16 * mostLanes);
        }
    }

    std::array<std::vector<float>, 8> columns_;
    std::size_t size_ = 0;
};

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
