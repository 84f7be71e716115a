#include "ink.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>

#include "pixels.hpp"

namespace check {
namespace {

using irg::Color;
using irg::Image;
using irg::Pixel;

enum class Hue { Any, Same };

/// A set of hues for each pixel, one bit for each, row by row.
struct HueMap {
    irg::Size size;
    std::vector<std::uint8_t> bits;

    HueMap(const Ink& ink, Hue hue)
        : size(ink.size()), bits(std::size_t{1} * size.width * size.height) {
        std::size_t index = 0;
        forEachPixel(size, [&](Pixel at) {
            if (ink.at(at)) {
                const Color seen = hue == Hue::Same ? ink.hueAt(at) : irg::colors::black;
                bits[index] =
                    static_cast<std::uint8_t>(1 << ((seen.r & 4) | (seen.g & 2) | (seen.b & 1)));
            }
            ++index;
        });
    }

    /// Each pixel gets the hues of all within `reach` of it: first along the rows, then across.
    void spread(int reach) {
        const auto width = static_cast<std::size_t>(size.width);
        const auto merge = [](std::uint8_t* to, const std::uint8_t* from, std::size_t count) {
            std::transform(from, from + count, to, to, std::bit_or<std::uint8_t>());
        };
        std::vector<std::uint8_t> old = bits;
        for (std::size_t row = 0; row < bits.size(); row += width) {
            for (std::size_t step = 1; std::cmp_less_equal(step, reach) && step < width; ++step) {
                merge(&bits[row], &old[row + step], width - step);
                merge(&bits[row + step], &old[row], width - step);
            }
        }
        old = bits;
        for (std::size_t step = width; step <= reach * width && step < bits.size(); step += width) {
            merge(bits.data(), &old[step], bits.size() - step);
            merge(&bits[step], old.data(), bits.size() - step);
        }
    }
};

/// The length of its lines and outlines, in pixels.
int outlineOf(const HueMap& ink) {
    HueMap bare = ink;
    std::ranges::transform(ink.bits, bare.bits.begin(), std::logical_not());
    bare.spread(1);
    return std::inner_product(ink.bits.begin(), ink.bits.end(), bare.bits.begin(), 0, std::plus(),
                              std::logical_and());
}

/// Whether the ink around the pixel stretches further in y than in x.
bool isSteepAt(const Ink& ink, Pixel pixel) {
    int balance = 0;
    anyNear(pixel, 4, ink.size(), [&](Pixel near) {
        balance += ink.at(near) ? std::abs(near.y - pixel.y) - std::abs(near.x - pixel.x) : 0;
        return false;
    });
    return balance > 0;
}

/// The ink of `from` that has no like in `other`.
std::vector<Pixel> unmatched(const HueMap& from, HueMap other, const Tolerance& tolerance) {
    other.spread(tolerance.reach);
    std::vector<Pixel> pixels;
    std::size_t index = 0;
    forEachPixel(from.size, [&](Pixel pixel) {
        if ((from.bits[index] & ~other.bits[index]) != 0 &&
            !isIgnored(pixel, from.size, tolerance.ignored)) {
            pixels.push_back(pixel);
        }
        ++index;
    });
    return pixels;
}

template <class Test>
bool holdsForMost(const std::vector<Pixel>& pixels, Test test) {
    return 10 * static_cast<std::size_t>(std::ranges::count_if(pixels, test)) > 9 * pixels.size();
}

/// Ink along the top or bottom edge, or in a hue that the drawing itself does not have, may be a
/// status line or a pair of axes. The manual forbids neither.
bool isAddition(const std::vector<Pixel>& surplus, const Ink& ours, const Ink& theirs, Hue hue) {
    const int height = ours.size().height;
    if (holdsForMost(surplus,
                     [&](Pixel at) { return std::min(at.y, height - at.y) < height / 12; })) {
        return true;
    }
    std::vector<Color> hues;
    forEachPixel(ours.size(), [&](Pixel at) {
        if (ours.at(at) && theirs.at(at)) {
            hues.push_back(theirs.hueAt(at));
        }
    });
    if (hue == Hue::Same || hues.empty()) {
        return false;
    }
    const Color first = hues[hues.size() / 2];
    const bool isOneHue =
        10 * static_cast<std::size_t>(std::ranges::count(hues, first)) > 8 * hues.size();
    const auto isForeign = [&](Pixel at) { return theirs.hueAt(at) != first; };
    return isOneHue &&
           2 * static_cast<std::size_t>(std::ranges::count_if(surplus, isForeign)) > surplus.size();
}

Finding describe(const Mismatch& mismatch, const Ink& ours, const Ink& theirs, double allowed,
                 bool heedsSlopes) {
    const std::vector<Pixel>& lacking = mismatch.lacking;
    if (static_cast<double>(lacking.size()) <= allowed / 2) {
        return failure(Symptom::Extra, "More is drawn than should be.");
    }
    const auto isInked = [&](Pixel at) {
        return anyNear(at, 1, theirs.size(), [&](Pixel near) { return theirs.at(near); });
    };
    const auto isInGap = [&](Pixel at) {
        return anyNear(at, 8, theirs.size(), [&](Pixel near) {
            return theirs.at(near) && theirs.hueAt(near) == ours.hueAt(at);
        });
    };
    const bool hasSurplus = static_cast<double>(mismatch.surplus.size()) > allowed / 2;
    if (const Pixel sample = lacking[lacking.size() / 2];
        hasSurplus && theirs.at(sample) && holdsForMost(lacking, isInked)) {
        return failure(Symptom::Colour,
                       fmt::format("The shape is right, but what should be {} is {}.",
                                   hueName(ours.hueAt(sample)), hueName(theirs.hueAt(sample))));
    }
    if (heedsSlopes && holdsForMost(lacking, [&](Pixel at) { return isSteepAt(ours, at); })) {
        return failure(
            hasSurplus ? Symptom::Misplaced : Symptom::Missing,
            !hasSurplus && 2 * std::ranges::count_if(lacking, isInGap) > std::ssize(lacking)
                ? "Lines steeper than 45° have gaps."
                : "Lines steeper than 45° are missing or go astray.");
    }
    return hasSurplus ? failure(Symptom::Misplaced, "The drawing has another shape or place.")
                      : failure(Symptom::Missing, "Part of the drawing is missing.");
}

Finding compareInk(const Evidence& evidence, Hue hue, bool heedsSlopes = false) {
    const Image& expected = evidence.expected.picture;
    const Ink ours(expected);
    const Ink theirs(evidence.actual.picture);
    const HueMap ourHues(ours, hue);
    const HueMap theirHues(theirs, hue);
    const Mismatch mismatch{unmatched(ourHues, theirHues, evidence.tolerance),
                            unmatched(theirHues, ourHues, evidence.tolerance)};
    const double allowed = 8 + evidence.tolerance.stray * outlineOf(ourHues);
    const bool lacksAll = !mismatch.lacking.empty() && isBlank(evidence.actual.picture);
    if (mismatch.count() <= allowed && !lacksAll) {
        return measured({}, mismatch);
    }
    if (static_cast<double>(mismatch.lacking.size()) <= allowed && !lacksAll &&
        isAddition(mismatch.surplus, ours, theirs, hue)) {
        return measured({Verdict::Look, "All is there, and something else is drawn as well."},
                        mismatch);
    }
    Finding found = measured(describe(mismatch, ours, theirs, allowed, heedsSlopes), mismatch);
    // A line in the wrong place is nearer to right than one that should not be there at all.
    found.error += 2 * static_cast<double>(
                           std::abs(std::ssize(mismatch.lacking) - std::ssize(mismatch.surplus)));
    return found;
}

}  // namespace

Finding compareShapes(const Evidence& evidence) {
    Finding found = compareInk(evidence, Hue::Any);
    const auto fitsWithin = [&](int reach) {
        Tolerance wider = evidence.tolerance;
        wider.reach = reach;
        return compareInk({evidence.expected, evidence.actual, evidence.before, wider}, Hue::Any)
                   .verdict == Verdict::Pass;
    };
    int reach = evidence.tolerance.slack;
    if (found.verdict == Verdict::Fail && reach > evidence.tolerance.reach && fitsWithin(reach)) {
        while (fitsWithin(reach - 1)) {
            --reach;
        }
        found.verdict = Verdict::Look;
        found.hint = fmt::format("All is there, but it lies up to {} pixels from ours.", reach);
    }
    return found;
}

Finding compareColors(const Evidence& evidence) {
    return compareInk(evidence, Hue::Same);
}

Finding compareLines(const Evidence& evidence) {
    return compareInk(evidence, Hue::Same, true);
}

Finding compareScatter(const Evidence& evidence) {
    return compareInk({evidence.expected,
                       evidence.actual,
                       evidence.before,
                       {evidence.tolerance.ignored, 3, 0.05}},
                      Hue::Any);
}

Finding compareRed(const Evidence& evidence) {
    const Image& expected = evidence.expected.picture;
    Mismatch mismatch{unmatched({Ink(expected), Hue::Same},
                                {Ink(evidence.actual.picture), Hue::Same}, evidence.tolerance)};
    std::erase_if(mismatch.lacking, [&](Pixel at) { return expected[at] != irg::colors::red; });
    // Other lines may run over some of it.
    const auto allowed = std::ranges::count(expected.pixels(), irg::colors::red) / 4;
    return std::ssize(mismatch.lacking) <= allowed
               ? measured({}, mismatch)
               : measured(failure(Symptom::Colour, "What should be red is not."), mismatch);
}

Finding compareBackground(const Evidence& evidence) {
    const std::string_view expected = hueName(backgroundOf(evidence.expected.picture));
    const std::string_view actual = hueName(backgroundOf(evidence.actual.picture));
    if (expected == actual) {
        return {};
    }
    Finding found =
        failure(Symptom::Background,
                fmt::format("The background is {}, and should be {}.", actual, expected));
    found.error = 1;
    return found;
}

}  // namespace check
