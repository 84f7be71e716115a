#include "fractals.hpp"

#include <cstdlib>
#include <limits>
#include <map>

#include "ink.hpp"
#include "pixels.hpp"
#include "shades.hpp"

namespace check {
namespace {

using irg::Color;
using irg::Image;
using irg::Pixel;

/// The share of a grid of samples that differ when `actual` is read `shift` further on.
double misfit(const Image& expected, const Image& actual, Pixel shift) {
    const irg::Size size = expected.size();
    const int stride = std::max(size.width / 80, 1);
    int samples = 0;
    int differing = 0;
    forEachPixel({size.width / stride, size.height / stride}, [&](Pixel cell) {
        const Pixel here{cell.x * stride, cell.y * stride};
        if (const Pixel there{here.x + shift.x, here.y + shift.y}; size.contains(there)) {
            ++samples;
            differing += (expected[here].g < 128) != (actual[there].g < 128) ? 1 : 0;
        }
    });
    return samples == 0 ? 1 : static_cast<double>(differing) / samples;
}

Pixel bestShift(const Image& expected, const Image& actual, Pixel around, int reach, int step) {
    Pixel best = around;
    double least = misfit(expected, actual, around);
    for (int y = around.y - reach; y <= around.y + reach && least > 0; y += step) {
        for (int x = around.x - reach; x <= around.x + reach; x += step) {
            if (const double here = misfit(expected, actual, {x, y}); here < least) {
                least = here;
                best = {x, y};
            }
        }
    }
    return best;
}

/// The part of the picture that holds its ink, stretched over a square.
Image fitted(const Image& image) {
    constexpr int side = 192;
    constexpr int margin = 16;
    const Color background = backgroundOf(image);
    std::vector<Pixel> points;
    std::vector<int> xs;
    forEachPixel(image.size(), [&](Pixel at) {
        if (image[at] != background) {
            points.push_back(at);
            xs.push_back(at.x);
        }
    });
    Image square({side + 2 * margin, side + 2 * margin}, irg::colors::white);
    if (points.empty()) {
        return square;
    }
    const auto [left, right] = std::ranges::minmax(xs);
    const int top = points.front().y;
    for (const Pixel at : points) {
        square[{margin + side * (at.x - left) / (right - left + 1),
                margin + side * (at.y - top) / (points.back().y - top + 1)}] = irg::colors::black;
    }
    return square;
}

}  // namespace

Finding compareZoomed(const Evidence& evidence) {
    const Image& expected = evidence.expected.picture;
    const Image& actual = evidence.actual.picture;
    const Pixel shift = bestShift(expected, actual, bestShift(expected, actual, {}, 36, 4), 3, 1);
    Observation aligned{expected};
    int surplus = 0;  // of black pixels
    forEachPixel(expected.size(), [&](Pixel here) {
        if (const Pixel there{here.x + shift.x, here.y + shift.y}; actual.size().contains(there)) {
            aligned.picture[here] = actual[there];
            if (!isIgnored(there, actual.size(), {})) {
                surplus += (actual[there].g < 128 ? 1 : 0) - (expected[here].g < 128 ? 1 : 0);
            }
        }
    });
    Finding finding =
        compareShades({evidence.expected, aligned, evidence.before, evidence.tolerance});
    if (finding.verdict == Verdict::Fail) {
        finding.hint = "The view shows another part of the plane.";
        finding.symptoms = {Symptom::Misplaced};
        return finding;
    }
    // Another limit moves the set's edge by less than a pixel, but it does so all along it.
    finding.error = std::abs(surplus) / (0.008 * static_cast<double>(expected.pixels().size()));
    if (finding.error > 1) {
        finding.verdict = Verdict::Fail;
        finding.hint = surplus > 0 ? "The set is too thick." : "The set is too thin.";
    }
    return finding;
}

Finding comparePalette(const Evidence& evidence) {
    const Image& expected = evidence.expected.picture;
    const Image& actual = evidence.actual.picture;
    const irg::Size size = expected.size();
    const auto isOutside = [&](Pixel at) { return expected[at] != irg::colors::black; };
    std::map<int, std::vector<Pixel>> inside;
    std::map<int, int> outside;
    forEachPixel(size, [&](Pixel at) {
        const int color = actual[at].r << 16 | actual[at].g << 8 | actual[at].b;
        if (isOutside(at)) {
            ++outside[color];
        } else if (at.x > size.width / 6 && !anyNear(at, usualReach, size, isOutside)) {
            inside[color].push_back(
                at);  // not the left corners, which our scheme also leaves black
        }
    });
    const auto commonest =
        std::ranges::max_element(inside, {}, [](const auto& entry) { return entry.second.size(); });
    Mismatch mismatch;
    for (auto entry = inside.begin(); entry != inside.end(); ++entry) {
        if (entry != commonest) {
            mismatch.surplus.insert(mismatch.surplus.end(), entry->second.begin(),
                                    entry->second.end());
        }
    }
    if (outside.size() <= 2) {
        return {Verdict::Fail, "The picture has only two colours.",
                std::numeric_limits<double>::max()};
    }
    if (!inside.empty() && 20 * mismatch.surplus.size() > commonest->second.size()) {
        return measured(failure(Symptom::Misplaced,
                                "The set itself is not of one colour, or has another shape."),
                        mismatch);
    }
    return measured({}, mismatch);
}

Finding compareCloud(const Evidence& evidence) {
    Finding finding = compareScatter(evidence);
    if (finding.verdict != Verdict::Fail) {
        return finding;
    }
    const auto agree = [&](const Image& ours, const Image& theirs) {
        return compareScatter({{ours}, {theirs}, evidence.before, {}}).verdict == Verdict::Pass;
    };
    const Image& expected = evidence.expected.picture;
    const Image& actual = evidence.actual.picture;
    if (agree(expected, upsideDown(actual))) {
        finding.hint = "The shape is right, but y is flipped.";
    } else if (agree(fitted(expected), fitted(actual)) ||
               agree(fitted(expected), fitted(upsideDown(actual)))) {
        finding.hint = "The shape is right, but it does not lie at the pixels that eta gives.";
    } else {
        return finding;
    }
    finding.verdict = Verdict::Look;
    return finding;
}

}  // namespace check
