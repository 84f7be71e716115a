// What a display paints on when it computes each pixel itself. This one only holds the picture. The
// full programs' canvas also shares the work among the cores, and can be cancelled.
#pragma once

#include <algorithm>
#include <functional>

#include "image.hpp"

namespace irg {

class Canvas {
public:
    explicit Canvas(Size size = {}) : image_(size) {}
    virtual ~Canvas() = default;

    [[nodiscard]] Size size() const { return image_.size(); }
    [[nodiscard]] const Image& image() const { return image_; }

    /// True once the picture is no longer wanted. Long loops should look, and give up.
    [[nodiscard]] virtual bool isCancelled() const { return false; }

    /// Puts finished rows, as wide as the picture, into the picture.
    virtual void show(int firstRow, const Image& band) {
        std::ranges::copy(band.pixels(), image_.row(firstRow).data());
    }

    /// Cuts the picture into bands of whole rows, has them painted, and shows each as it is done.
    /// Row 0 of `band`, which starts black, is row `firstRow` of the picture.
    void paintBands(int rowsPerBand, const std::function<void(int firstRow, Image& band)>& paint) {
        forEachBand((size().height + rowsPerBand - 1) / rowsPerBand, [&](int index) {
            if (!isCancelled()) {
                const int row = index * rowsPerBand;
                Image band({size().width, std::min(rowsPerBand, size().height - row)});
                paint(row, band);
                show(row, band);
            }
        });
    }

protected:
    void replace(Image image) { image_ = std::move(image); }

private:
    virtual void forEachBand(int count, const std::function<void(int)>& work) {
        for (int index = 0; index < count; ++index) {
            work(index);
        }
    }

    Image image_;
};

}  // namespace irg
