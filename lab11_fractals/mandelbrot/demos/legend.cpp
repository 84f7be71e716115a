#include "../color_scheme.hpp"

#include "demos.hpp"

namespace lab11::mandelbrot {

void addLegend(Overlay& overlay, const Scene& scene) {
    constexpr int mostSwatches = 48;  // the colours repeat well before this
    constexpr int height = 40;
    constexpr int margin = 32;
    const int count = std::min(scene.maxLimit, mostSwatches);
    const int width = std::max(1, (scene.size.width - 2 * margin) / count);
    const int top = scene.size.height - height;

    overlay.boxes.push_back({{0, top}, {scene.size.width, height}, irg::colors::white});
    overlay.text.labels.push_back({{margin / 2, top + 30}, "n ="});
    for (int n = 1; n <= count; ++n) {
        const int left = margin + (n - 1) * width;
        overlay.boxes.push_back(
            {{left, top + 5}, {width - 1, 16}, colorScheme2(n, scene.maxLimit)});
        if (n % 4 == 1) {
            overlay.text.labels.push_back({{left + width / 2, top + 30}, std::to_string(n)});
        }
    }
}

}  // namespace lab11::mandelbrot
